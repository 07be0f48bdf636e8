let serial = 0;

/** Using a string as a key makes V8 intern it, which speeds up comparisons and property lookups. */
const interned = (value: unknown): unknown =>
  typeof value === "string" ? Object.keys({ [value]: 0 })[0] : value;

/**
 * A function that is written as text, as V8 then optimizes it for its one use. The text holds only
 * our own words and whole numbers. All that a user wrote goes in as data, through `constant`.
 */
export class GeneratedCode {
  private readonly names = new Map<unknown, string>();

  /** The name by which the text refers to a value. */
  constant(value: unknown): string {
    const name = this.names.get(value) ?? `c${this.names.size}`;
    this.names.set(value, name);
    return name;
  }

  build<Built>(parameters: string, lines: string[]): Built {
    const constants = [...this.names.values()].map(
      (name, index) => `const ${name} = data[${index}];`,
    );

    // Functions with the same text would share what V8 learns about them.
    const text = [
      '"use strict";',
      ...constants,
      `return function generated${serial++}(${parameters}) {`,
      ...lines,
      "};",
    ];

    return new Function("data", text.join("\n"))([...this.names.keys()].map(interned)) as Built;
  }
}
