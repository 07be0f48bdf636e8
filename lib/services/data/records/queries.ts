import { and, eq, sql, type SQL } from "drizzle-orm";
import { records } from "@/db/schema/data";
import { SHIPPED_RECORDS } from "@/db/seed/shipped/lists";
import { own } from "@/lib/engine/model/data";
import { describeValue, foldText } from "@/lib/engine/model/wording";
import { countRows, readPage, type Page } from "../../core/paging";
import { defineQuery } from "../../core/service";
import { catalogView, type CatalogView } from "../../setup/catalog-view";
import { loadDraft } from "../../setup/load-draft";
import { recordOf, withNames } from "../../setup/named-setup";
import { chosenObject, recordObjects } from "./objects";
import { matchesWords } from "./search-records";
import { fieldIs, type StoredRecord } from "./stored-records";

const PAGE_SIZE = 25;

export type RecordRow = Pick<
  StoredRecord,
  "key" | "name" | "active" | "fields" | "sample" | "version"
>;

export type ObjectGroup = "company" | "choices" | "internal";

/** The values of two profile options. */
const INTERNAL = ["BUILD_OPTION", "DEBUG_MODE"];

function groupOf(code: string): ObjectGroup {
  if (INTERNAL.includes(code)) return "internal";
  return Object.hasOwn(SHIPPED_RECORDS, code) ? "choices" : "company";
}

export interface RecordsScreen {
  catalog: CatalogView;
  objects: { code: string; name: string; count: number; group: ObjectGroup }[];
  object: string;
  records: Page<RecordRow>;
  /** "Payment Terms is Net 45", if only such records are listed. */
  filter?: string;
}

/** What was typed in full comes first, and then what begins with it. */
function closestFirst(search = ""): SQL[] {
  const typed = search.trim();
  if (!typed) return [sql`${records.folded}`];

  const isExact = sql`${records.folded} = ${foldText(typed)} or ${records.key} = ${typed}`;
  return [
    sql`(${isExact}) desc`,
    sql`instr(${records.folded}, ${foldText(typed)}) = 1 desc`,
    sql`${records.folded}`,
  ];
}

export const getRecordsScreen = defineQuery(
  (
    caller,
    params: Partial<Record<"object" | "search" | "page" | "field" | "is", string>>,
  ): RecordsScreen => {
    const { db } = caller;
    const draft = loadDraft(caller);
    const named = withNames(caller, draft);
    const object = chosenObject(draft, params.object);

    const filtered = object.fields.find(({ code }) => code === params.field);
    const where = and(
      eq(records.object, object.code),
      matchesWords(db, params.search),
      filtered && eq(fieldIs(filtered.code), params.is ?? ""),
    );
    const { key, name, active, fields, sample, version } = records;
    const query = db
      .select({ key, name, active, fields, sample, version })
      .from(records)
      .where(where)
      .orderBy(...closestFirst(params.search));
    const page = readPage(query, countRows(db, records, where), params.page, PAGE_SIZE);

    const referred = page.rows.flatMap((row) =>
      object.fields.map((field) => recordOf(field, own(row.fields, field.code))),
    );

    return {
      object: object.code,
      objects: recordObjects(draft).map(({ code, name }) => ({
        code,
        name,
        group: groupOf(code),
        count: countRows(db, records, eq(records.object, code)),
      })),
      records: page,
      filter: filtered && `${filtered.name} is ${describeValue(named, filtered, params.is)}`,
      catalog: catalogView(caller, named, { records: referred }),
    };
  },
);
