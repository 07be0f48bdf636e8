import type { Value } from "../model/values";

/** One value for each row, kept as small numbers so that years of orders fit in memory. 0 is empty. */
export class Column {
  codes = new Int32Array(0);
  readonly values: Value[] = [null];
  private readonly known = new Map<Value, number>([[null, 0]]);

  codeOf(value: Value): number {
    let code = this.known.get(value);

    if (code === undefined) this.known.set(value, (code = this.values.push(value) - 1));
    return code;
  }

  set(row: number, value: Value): void {
    if (value === null) return;

    if (row >= this.codes.length) {
      const codes = new Int32Array(2 * row + 16);
      codes.set(this.codes);
      this.codes = codes;
    }

    this.codes[row] = this.codeOf(value);
  }

  codeAt(row: number): number {
    return this.codes[row] ?? 0;
  }

  valueAt(row: number): Value {
    return this.values[this.codeAt(row)] ?? null;
  }
}
