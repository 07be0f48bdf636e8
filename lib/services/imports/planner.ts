import { createHash } from "node:crypto";
import { z } from "zod";
import { fitsHolder, mismatchWording } from "@/lib/engine/model/find";
import type { Typed, Value } from "@/lib/engine/model/values";
import { nameKey } from "@/lib/engine/model/wording";
import { FileError, RowError } from "@/lib/exchange/errors";
import type { Outcome, ReportEntry } from "@/lib/exchange/report-wording";
import type { Cell } from "@/lib/exchange/sheet";
import type { Table } from "@/lib/exchange/table";
import type { TableRow } from "@/lib/exchange/table-row";
import type { Caller } from "../core/service";
import { keyFinder, type FindKeys } from "../data/records/find-key";
import { loadDraft } from "../setup/load-draft";
import { withNames, type NamedSetup } from "../setup/named-setup";
import type { Kind } from "./kind";
import { MissingRecords } from "./missing-records";
import type { ImportOptions } from "./options";
import type { ImportReport, Progress } from "./report";
import { stageRecords, type IncomingRecord } from "./staged-records";

const MOST_ENTRIES = 200;
const ROWS_PER_REPORT = 2000;

/** Anything that a cell can be read into. */
export type Holder = Typed & { name: string; maxLength?: number };

export interface PlannerInput {
  caller: Caller;
  kind: Kind;
  options: ImportOptions;
  /** For each of the kind's layouts, its table if the file has one. */
  tables: (Table | undefined)[];
  json?: unknown;
  /** What has been added to the dictionary for this file. */
  additions: ReportEntry[];
  report: ImportReport;
  onProgress: (progress: Progress) => void;
}

/** One import while it is being planned: what a kind reads from, reports to, and queues its writes on. */
export class ImportPlanner {
  readonly caller: Caller;
  readonly options: ImportOptions;
  readonly named: NamedSetup;
  readonly findKeys: FindKeys;
  readonly missing: MissingRecords;
  /** The names of columns that the file lacks, and that some refused row needs. */
  readonly lacking = new Set<string>();
  /** All of them, also past the report's room. */
  readonly refusals: ReportEntry[] = [];

  private readonly writes: (() => void)[] = [];
  private readonly records: IncomingRecord[] = [];
  private moveStaged?: () => void;
  private queued = 0;
  private saved = 0;
  private readonly told = createHash("sha256");
  private readonly claimed = new Map<string, number>();
  private readonly keys = new Map<string, string[]>();

  constructor(readonly input: PlannerInput) {
    this.caller = input.caller;
    this.options = input.options;
    this.named = withNames(input.caller, loadDraft(input.caller));
    this.findKeys = keyFinder(input.caller.db, this.named);
    this.missing = new MissingRecords(this);

    for (const entry of input.additions) this.tell("also", () => entry);
  }

  /** For a kind that reads one sheet. */
  get table(): Table {
    const [table] = this.input.tables;
    if (!table)
      throw new FileError(`The file has no sheet of ${this.input.kind.layouts[0]?.name}.`);
    return table;
  }

  get isRefused(): boolean {
    return this.input.report.counts.refused > 0;
  }

  /** Past the report's room, an entry is only put into words if it is refused or overwrites something. */
  tell(outcome: Outcome, entry: () => ReportEntry): void {
    const { counts, entries, losses } = this.input.report;
    const hasRoom = entries[outcome].length < (this.input.kind.mostEntries ?? MOST_ENTRIES);
    const told =
      hasRoom || ["refused", "changed", "removed"].includes(outcome) ? entry() : undefined;

    counts[outcome]++;
    this.told.update(JSON.stringify([outcome, told]));
    if (told && hasRoom) entries[outcome].push(told);
    if (told && outcome === "refused") this.refusals.push(told);

    for (const name of told?.loses ?? []) {
      const tally = losses.find((each) => each.name === name);

      if (tally) tally.count++;
      else losses.push({ name, count: 1 });
    }
  }

  /** Differs if anything that was told does, be it in the report or past its end. */
  get fingerprint(): string {
    return this.told.copy().digest("hex");
  }

  notice(text: string): void {
    const { notices } = this.input.report;
    if (!notices.includes(text)) notices.push(text);
  }

  /** Where some rows of a table are, for an entry. */
  placeOf(table: Table, rows: number[]): Pick<ReportEntry, "rows" | "sheet"> {
    return this.input.tables.filter(Boolean).length > 1
      ? { rows, sheet: table.matched.sheet.name }
      : { rows };
  }

  /** Reads each row. One that is refused is reported, and the others still get their turn. */
  read<Read>(table: Table | undefined, readRow: (row: TableRow) => Read): Read[] {
    if (!table) return [];
    const all: Read[] = [];

    for (const row of table.rows()) {
      if (row.number % ROWS_PER_REPORT === 0)
        this.input.onProgress({ stage: "checking", share: row.number / table.length });

      try {
        row.checkWidth();
        all.push(readRow(row));
      } catch (error) {
        if (!(error instanceof RowError)) throw error;
        this.tell("refused", () => ({
          ...this.placeOf(table, [row.number]),
          title: error.where ?? "",
          text: error.reason,
        }));
      }
    }

    return all;
  }

  /** Refuses a row that is about the same thing as an earlier one. */
  claim(row: TableRow, code: string, identity: string): void {
    const first = this.claimed.get(identity);
    if (first) row.refuse(code, `Row ${first} has this already. Keep one of the two.`);

    this.claimed.set(identity, row.number);
  }

  /** The key of the record that a cell names by key or by name. */
  key(row: TableRow, code: string, object: string, text = row.required(code)): string {
    const keys = this.keys.get(nameKey(object, text)) ?? this.findKeys(object, text);
    this.keys.set(nameKey(object, text), keys);

    const [key, another] = keys;
    const objectName = this.named.catalog.objects.get(object)?.name;

    if (another)
      row.refuse(
        code,
        `Several ${objectName} records have this name. Give the key instead: ${keys.slice(0, 5).join(", ")}.`,
      );
    if (key !== undefined) return key;

    this.input.report.hasUnknown = true;
    const { createRecords, allowUnknown } = this.options;

    if (createRecords && this.missing.canMake(object))
      return this.missing.make(row, code, object, text);

    if (!allowUnknown) {
      const hint = createRecords ? " It is set up under Pricing, and takes more than a key." : "";
      row.refuse(code, `No ${objectName} has this key or name.${hint}`);
    }

    this.notice(
      `Some values name a ${objectName} that is not there yet. They are kept as keys, and work once it is.`,
    );
    return text;
  }

  /** A cell as a value that suits its holder, or `null` if it is empty. */
  value(row: TableRow, code: string, holder: Holder, cell?: Cell): Value {
    const value = row.value(code, holder.type, cell);
    if (value === null) return null;

    // Not `row.refuse`, which would repeat what may be a secret.
    if (!fitsHolder(holder, value))
      throw new RowError(
        mismatchWording(this.named.catalog, holder, value),
        `column ${holder.name}`,
      );

    return holder.object ? this.key(row, code, holder.object, String(value)) : value;
  }

  /** What a schema makes of a row's values. `columns` names the column of a field, where they differ. */
  parse<Schema extends z.ZodType>(
    row: TableRow,
    schema: Schema,
    values: object,
    columns: Record<string, string> = {},
  ): z.output<Schema> {
    const { data, error } = schema.safeParse(values);
    if (!error) return data;

    const field = String(error.issues[0]?.path[0]);
    return row.refuse(columns[field] ?? field, error.issues[0]?.message ?? "");
  }

  queue(write: () => void): void {
    this.writes.push(write);
    this.queued++;
  }

  /** Records come by the hundred thousand, and so are written apart from the rest, and before it. */
  queueRecord(record: IncomingRecord): void {
    this.records.push(record);
    this.queued++;
  }

  /** Counts one more row as saved. */
  private saving(): void {
    if (this.saved++ % ROWS_PER_REPORT === 0)
      this.input.onProgress({ stage: "saving", share: this.saved / this.queued });
  }

  /** Does what it can ahead of `write`, and needs no lock. */
  stage(): void {
    if (this.records.length > 0)
      this.moveStaged = stageRecords(this.caller.db, this.records.splice(0), () => this.saving());
  }

  write(): void {
    this.stage();
    this.moveStaged?.();

    for (const write of this.writes) {
      this.saving();
      write();
    }
  }
}
