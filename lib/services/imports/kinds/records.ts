import { and, eq, gte, lt } from "drizzle-orm";
import { records } from "@/db/schema/data";
import { groupBy } from "@/lib/engine/model/collections";
import { own } from "@/lib/engine/model/data";
import type { DataObject } from "@/lib/engine/model/dictionary";
import { isDay, quote, type Values } from "@/lib/engine/model/values";
import { withDistinctNames, type Column } from "@/lib/exchange/columns";
import { FileError } from "@/lib/exchange/errors";
import { cellOf } from "@/lib/exchange/sheet";
import { SHORTENED_NUMBER } from "@/lib/exchange/spelling";
import type { TableRow } from "@/lib/exchange/table-row";
import { keysByName, type FindKeys } from "../../data/records/find-key";
import { recordChanges } from "../../data/records/record-changes";
import { inactiveEffect } from "../../data/records/record-uses";
import {
  holderOf,
  KEY_HOLDER,
  NAME_HOLDER,
  recordStore,
  withoutEmpty,
  type RecordStore,
} from "../../data/records/stored-records";
import type { Kind } from "../kind";
import type { ImportPlanner } from "../planner";
import type { IncomingRecord } from "../staged-records";

const SAMPLES: Record<string, string> = {
  CUSTOMER: "customers.csv",
  ITEM: "items.csv",
  WAREHOUSE: "warehouses.csv",
};

function columnsOf({ name, fields }: DataObject): Column[] {
  const keyWords = ["Key", "Code", "Id", "Number", "No"];

  return withDistinctNames([
    {
      code: "key",
      name: "Key",
      isUnique: true,
      aliases: [...keyWords, ...keyWords.map((word) => `${name} ${word}`)],
    },
    { code: "name", name: "Name", aliases: [`${name} Name`, name] },
    { code: "active", name: "Active", aliases: ["Enabled", "Is Active"], type: "boolean" },
    ...fields.map(({ code, name: heading, type }) => ({ code, name: heading, type })),
  ]);
}

class RecordReader {
  private readonly store: RecordStore;
  private readonly byName: FindKeys;
  private readonly effectOf: ReturnType<typeof inactiveEffect>;
  private readonly fields: ReturnType<typeof holderOf>[];
  /** Keys with leading zeros, by the number that a spreadsheet makes of them: 007 under 7. */
  private readonly withoutZeros: Map<string, string>;
  /** The file's own records by key and by name, where one may refer to another. */
  private readonly inFile = new Map<string, string>();

  constructor(
    private readonly planner: ImportPlanner,
    private readonly object: DataObject,
  ) {
    const { db } = planner.caller;
    const padded = and(
      eq(records.object, object.code),
      gte(records.key, "0"),
      lt(records.key, "1"),
    );

    this.store = recordStore(db);
    this.byName = keysByName(db);
    this.effectOf = inactiveEffect(planner.caller, object.code);
    this.fields = object.fields.filter(({ code }) => planner.table.has(code)).map(holderOf);
    this.withoutZeros = new Map(
      db
        .select({ key: records.key })
        .from(records)
        .where(padded)
        .all()
        .map(({ key }) => [key.replace(/^0+/, ""), key]),
    );

    if (this.fields.some((field) => field.object === object.code)) this.noteOwnRecords();
  }

  private noteOwnRecords(): void {
    const rows = [...this.planner.table.rows()].map((row) => ({
      key: String(row.cell("key")),
      name: String(row.cell("name")),
    }));

    for (const [name, [only, another]] of groupBy(rows, (row) => row.name))
      if (only && !another) this.inFile.set(name, only.key);
    for (const { key } of rows) this.inFile.set(key, key);

    // An empty cell refers to nothing, even where a row has no name or no key.
    this.inFile.delete("");
  }

  /** A file's accents are joined to their letters as it is read, which a fed key's may not be. */
  private asStored(key: string): string {
    const apart = key.normalize("NFD");
    const isKnown = (each: string): boolean => Boolean(this.store.find(this.object.code, each));

    return apart !== key && !isKnown(key) && isKnown(apart) ? apart : key;
  }

  /** Without a key, a row is about the record that has its name. */
  private keyOf(row: TableRow): string {
    const given = this.planner.value(row, "key", KEY_HOLDER);
    if (given !== null) return this.asStored(String(given));

    const [key, another] = row.text("name") ? this.byName(this.object.code, row.text("name")) : [];
    if (!key && !row.has("key"))
      throw new FileError(
        `Row ${row.number} is a new record, so it needs a key. Say which column is the Key.`,
      );
    if (another) row.refuse("name", "Several records have this name. Give the key.");

    return key ?? row.refuse("key", "A new record needs a key: what other systems know it by.");
  }

  private checkNewKey(row: TableRow, key: string): void {
    const padded = this.withoutZeros.get(key);
    const isNamesake =
      padded && [this.store.find(this.object.code, padded)?.name, ""].includes(row.text("name"));

    const twin = key !== key.toUpperCase() && this.store.find(this.object.code, key.toUpperCase());

    if (twin)
      this.planner.notice(
        `Some new keys differ from an existing key only in letter case, as abc does from ABC. They become separate records.`,
      );
    if (isDay(key))
      this.planner.notice(
        "Some new keys are dates. If a spreadsheet made them so, format the column as text and fill it in again.",
      );

    if (isNamesake)
      row.refuse(
        "key",
        `This looks like ${padded} without its leading zeros. Format the column as text, and fill it in again.`,
      );
    if (SHORTENED_NUMBER.test(String(row.written("key"))))
      row.refuse(
        "key",
        "A spreadsheet has shortened this key. Format the column as text, and fill it in again.",
      );
  }

  private standInName(key: string): string {
    this.planner.notice("New records without a name take their key as their name.");
    return key;
  }

  /** What refers to a record that was made from a name goes on referring to that one. */
  private noteNamesake({ object, key, name }: IncomingRecord): void {
    if (key !== name && this.store.find(object, name)?.name === name)
      this.planner.notice(
        "The name of some new records is already the key of an existing record, which an earlier import may have created. To fill in the existing records instead, leave the Key column out.",
      );
  }

  private fieldsOf(row: TableRow, stored: Values = {}): Values {
    const fields = { ...stored };

    for (const field of this.fields) {
      const cell = row.cell(field.code);
      const own = field.object === this.object.code && this.inFile.get(String(cell));

      // A key that is stored already stays, even if its record has gone.
      if (!field.object || cell !== stored[field.code])
        fields[field.code] = own || this.planner.value(row, field.code, field);
    }

    return withoutEmpty(fields);
  }

  private differences(before: IncomingRecord | undefined, after: IncomingRecord): string {
    const blank = { name: after.name, active: true, fields: {} };

    return recordChanges(this.planner.named, { fields: this.fields }, before ?? blank, after)
      .map((each) => `${each.label}: ${before ? `${each.before} → ` : ""}${each.after}`)
      .join("; ");
  }

  read(row: TableRow): void {
    const { planner, object } = this;
    const key = this.keyOf(row);
    const before = this.store.find(object.code, key);

    planner.claim(row, row.text("key") ? "key" : "name", key);
    if (!before) this.checkNewKey(row, key);

    // A name that has only served to find the record does not rename it.
    const name = (row.text("key") && planner.value(row, "name", NAME_HOLDER)) || before?.name;

    const after: IncomingRecord = {
      object: object.code,
      key,
      name: name ? String(name) : this.standInName(key),
      active: row.flag("active") ?? before?.active ?? true,
      fields: this.fieldsOf(row, before?.fields),
    };

    const isSame =
      before?.name === after.name &&
      before.active === after.active &&
      this.fields.every(({ code }) => before.fields[code] === after.fields[code]);
    const rows = [row.number];
    const cleared = this.fields.filter(
      ({ code }) => before?.fields[code] !== undefined && after.fields[code] === undefined,
    );

    const effect = before?.active && !after.active ? this.effectOf(key) : undefined;

    if (effect)
      planner.notice(
        "This makes records inactive that are still in use. See what follows under Changed.",
      );

    planner.tell(isSame ? "unchanged" : before ? "changed" : "added", () => ({
      rows,
      title: `${after.name} (${key})`,
      text: this.differences(before, after),
      remark: effect,
      loses: cleared.length > 0 ? cleared.map((field) => field.name) : undefined,
    }));
    if (!before) this.noteNamesake(after);
    if (!isSame) planner.queueRecord(after);
  }
}

export function recordsKind(object: DataObject): Kind {
  return {
    code: object.code,
    name: object.name,
    group: "Records",
    help: "One row for each record. Rows are added or updated by Key. A column that is not in the file is left alone, and an empty cell clears its field.",
    lands: "data",
    sample: own(SAMPLES, object.code),
    owners: [{ of: "object", code: object.code, name: object.name }],
    layouts: [{ name: object.name, columns: columnsOf(object) }],

    plan(planner) {
      if (!planner.table.has("key") && !planner.table.has("name")) {
        throw new FileError(
          `The file has no column for Key or Name. Its headings are: ${planner.table.matched.headings.slice(0, 12).map(quote).join(", ")}.`,
        );
      }

      const reader = new RecordReader(planner, object);
      planner.read(planner.table, (row) => reader.read(row));
    },

    rows({ db }) {
      const all = db
        .select()
        .from(records)
        .where(eq(records.object, object.code))
        .orderBy(records.key)
        .all();

      return [
        all.map(({ key, name, active, fields }) => [
          key,
          name,
          cellOf(active),
          ...object.fields.map(({ code }) => cellOf(own(fields, code))),
        ]),
      ];
    },
  };
}
