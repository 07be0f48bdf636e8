import { fitsHolder, mismatchWording } from "@/lib/engine/model/find";
import { quote } from "@/lib/engine/model/values";
import { foldText } from "@/lib/engine/model/wording";
import { SHORTENED_NUMBER } from "@/lib/exchange/spelling";
import type { TableRow } from "@/lib/exchange/table-row";
import { recordObjects } from "../data/records/objects";
import { KEY_HOLDER } from "../data/records/stored-records";
import type { ImportPlanner } from "./planner";

/** The records that a file names and that are not there, as an import makes them. */
export class MissingRecords {
  /** By object: the keys by their folded spelling, so that Acme and ACME make one record. */
  private readonly made = new Map<string, Map<string, string>>();
  private readonly names: Map<string, string>;

  constructor(private readonly planner: ImportPlanner) {
    this.names = new Map(recordObjects(planner.named).map(({ code, name }) => [code, name]));
  }

  /** Price lists and the like are setup, which takes more than a key. */
  canMake(object: string): boolean {
    return this.names.has(object);
  }

  /** Gives the key of the record, which is also its name. */
  make(row: TableRow, code: string, object: string, text: string): string {
    const { planner } = this;
    const keys = this.made.get(object) ?? new Map<string, string>();
    const name = this.names.get(object);

    const earlier = keys.get(foldText(text));
    if (earlier !== undefined) return earlier;

    if (!fitsHolder(KEY_HOLDER, text))
      row.refuse(code, mismatchWording(planner.named.catalog, KEY_HOLDER, text));
    if (SHORTENED_NUMBER.test(text))
      row.refuse(
        code,
        "A spreadsheet has shortened this key. Format the column as text, and fill it in again.",
      );

    if (keys.size === 0 && /\p{L} \p{L}/u.test(text))
      planner.notice(
        `${quote(text)} will be both the name and the key of a new record. If your ${name} records have keys of their own, import them first.`,
      );

    this.made.set(object, keys.set(foldText(text), text));
    planner.tell("also", () => ({ title: `Added the ${name} ${text}`, text: "Named by its key" }));
    planner.queueRecord({ object, key: text, name: text, active: true, fields: {} });

    return text;
  }

  /** By the name of their object. */
  get counts(): { name: string; count: number }[] {
    return [...this.made].map(([object, { size }]) => ({
      name: this.names.get(object) ?? object,
      count: size,
    }));
  }
}
