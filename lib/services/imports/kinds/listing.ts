import type { CatalogEntity, SlottedAttribute } from "@/lib/engine/model/catalog";
import type { Column } from "@/lib/exchange/columns";
import { RowError } from "@/lib/exchange/errors";
import { LIMITS } from "@/lib/exchange/limits";
import type { TableRow } from "@/lib/exchange/table-row";
import type { Kind } from "../kind";
import { ListingConditions } from "../listing/listing-conditions";
import { ListingNames } from "../listing/listing-names";
import { allowTested, putListedRules, type ListedRow } from "../listing/listing-rules";
import { ListingSources } from "../listing/listing-sources";
import type { ImportPlanner } from "../planner";
import { Revision } from "../revision";
import { ATTRIBUTE, ENABLED, ENTITY, readRank, SEEDED } from "../rules/columns";
import { CONDITIONS_LAYOUT } from "../rules/conditions-sheet";

const AUDITED = ["Condition", "Rule"].flatMap((what) =>
  ["Created By", "Creation Date", "Last Updated By", "Last Update Date"].map(
    (column) => `${what} ${column}`,
  ),
);

const ignored = (name: string): Column => ({ code: name, name, ignored: true });

const COLUMNS: Column[] = [
  ignored("Application"),
  ENTITY,
  { code: "attributeSequence", name: "Defaulting Sequence", type: "number" },
  ATTRIBUTE,
  { code: "inConditions", name: "Include In Building Conditions", type: "boolean" },
  { code: "condition", name: "Condition", required: true },
  { code: "validationRule", name: "Validation Rule", required: true },
  { code: "precedence", name: "Precedence", type: "number", required: true },
  ENABLED,
  SEEDED,
  { code: "order", name: "Sequence", type: "number" },
  { code: "sourceType", name: "Source Type", required: true },
  { code: "sourceValue", name: "Source Value", required: true },
  ...AUDITED.map(ignored),
  ignored("Application Id"),
  { code: "databaseObject", name: "Database Object Name" },
  { code: "attributeCode", name: "Attribute Code" },
  ignored("Attr Def Condition Id"),
  ignored("Attr Def Rule Id"),
];

class ListingReader {
  private readonly conditions: ListingConditions;
  private readonly sources: ListingSources;
  private readonly names: ListingNames;

  constructor(
    private readonly planner: ImportPlanner,
    private readonly revision: Revision,
  ) {
    this.names = new ListingNames(planner.named.catalog);
    this.conditions = new ListingConditions(planner, revision, this.names);
    this.sources = new ListingSources(planner, revision, this.names);
  }

  read(): ListedRow[] {
    const { planner, names } = this;
    const [, tests] = planner.input.tables;

    // Every attribute first, as any row may use the display name of any other.
    const located = planner.read(planner.table, (row) => {
      const entity = names.entity(row);
      if (entity) this.conditions.note(row, entity);

      return [row.number, { entity, target: entity && names.target(row, entity) }] as const;
    });
    if (planner.isRefused) return [];

    if (tests) this.conditions.readWhole(tests);

    const places = new Map(located);
    return planner
      .read(planner.table, (row) => this.readRow(row, places.get(row.number) ?? {}) ?? [])
      .flat();
  }

  /** What is not here is no fault of the file, so its row is left out and the rest goes on. */
  private skip(row: TableRow, text: string): undefined {
    const title = [row.text("entity"), row.text("attribute"), row.text("condition")]
      .filter(Boolean)
      .join(" › ");
    this.planner.tell("skipped", () => ({
      ...this.planner.placeOf(this.planner.table, [row.number]),
      title,
      text,
    }));
  }

  private putAttribute(
    row: TableRow,
    entity: CatalogEntity,
    { slot, ...before }: SlottedAttribute,
  ): string {
    const sequence = readRank(row, "attributeSequence") ?? before.sequence;
    const inConditions = row.has("inConditions")
      ? (row.flag("inConditions") ?? false)
      : before.inConditions;

    return this.revision.put({
      kind: "attribute",
      owner: entity.code,
      value: { ...before, sequence, inConditions },
    });
  }

  private readRow(
    row: TableRow,
    { entity, target }: { entity?: CatalogEntity; target?: SlottedAttribute },
  ): ListedRow | undefined {
    const again = "Add it in the Dictionary, and import the listing again.";

    if (!entity) return this.skip(row, `There is no such entity here. ${again}`);
    if (!target) return this.skip(row, `${entity.name} has no such attribute here. ${again}`);
    if (entity.fixedDefaults)
      return this.skip(row, `${entity.name} has fixed defaults, and takes no rules.`);

    const key = this.putAttribute(row, entity, target);
    const place = this.planner.placeOf(this.planner.table, [row.number]);

    if (!row.text("condition") && !row.text("sourceType"))
      return void this.revision.account(key, place, "The listing has no rules for it.");
    if (!target.defaultable)
      return this.skip(row, `${target.name} takes no defaulting rules here.`);

    row.required("precedence");
    row.required("condition");

    const rank = {
      precedence: readRank(row, "precedence") ?? 0,
      order: row.numeric("order") ?? row.number,
    };
    const enabled = row.has("enabled") ? (row.flag("enabled") ?? false) : true;

    try {
      const condition = this.conditions.read(row, entity);
      const listed = this.sources.read(row, { entity, target });
      if (!listed) return this.skip(row, "It has no source value, and so gives nothing.");

      const remark = [condition.remark, listed.remark].filter(Boolean).join(" ");
      return {
        entity: entity.code,
        attribute: target.code,
        condition: condition.code,
        ...rank,
        enabled,
        place,
        source: listed.source,
        remark,
      };
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      return this.skip(row, error.reason);
    }
  }
}

export const listingKind: Kind = {
  code: "ebs-listing",
  name: "E-Business Suite listing",
  group: "Setup",
  help: "The “ONT Defaulting Rules” listing, with one row for each source. Its rules take the place of those that their attributes have here, which are disabled. A second sheet may give the conditions’ full tests.",
  lands: "draft",
  sample: "ebs-listing.csv",
  mostEntries: LIMITS.rows,
  layouts: [
    {
      name: "ONT Defaulting Rules",
      together: [ENTITY.code, ATTRIBUTE.code],
      columns: COLUMNS,
      ignores: /(created|updated?)(by|date)|creationdate/,
    },
    CONDITIONS_LAYOUT,
  ],

  plan(planner) {
    const revision = new Revision(planner);

    putListedRules(planner, revision, new ListingReader(planner, revision).read());
    allowTested(planner, revision);
    revision.finish();
  },
};
