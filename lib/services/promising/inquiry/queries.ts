import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { records } from "@/db/schema/data";
import { stockedItems } from "@/db/schema/inventory";
import { SAMPLE_INQUIRIES } from "@/db/seed";
import { defineQuery } from "../../core/service";
import { inquirySchema, type Inquiry } from "../../evaluation/inquiry";
import { catalogView, type CatalogView } from "../../setup/catalog-view";
import { loadDraft } from "../../setup/load-draft";
import { withNames, type RecordKey } from "../../setup/named-setup";

export interface InquiryScreen {
  catalog: CatalogView;
  /** The inquiry in the page's address, or else an example. */
  inquiry?: Inquiry;
  firstSite?: string;
  examples: { name: string; inquiry: Inquiry }[];
}

function read(text: string | undefined): Inquiry | undefined {
  try {
    return inquirySchema.parse(JSON.parse(text ?? ""));
  } catch {
    return undefined;
  }
}

function recordsIn({ site, lines }: Inquiry): RecordKey[] {
  return [
    ["SITE", site],
    ...lines.flatMap((line): RecordKey[] => [
      ["ITEM", line.item],
      ["UOM", line.uom],
      ["WAREHOUSE", line.warehouse],
      ["SHIPPING_METHOD", line.shipMethod],
      ["DEMAND_CLASS", line.demandClass],
    ]),
  ];
}

/** For a company without the sample: one of something that it stocks. */
function firstStocked(db: Database, site: string | undefined): Inquiry | undefined {
  const { item, warehouse } = db.select().from(stockedItems).limit(1).get() ?? {};
  return inquirySchema.safeParse({ site, lines: [{ item, warehouse, quantity: 1 }] }).data;
}

export const getInquiryScreen = defineQuery((caller, text?: string): InquiryScreen => {
  const named = withNames(caller, loadDraft(caller));
  const site = caller.db
    .select()
    .from(records)
    .where(and(eq(records.object, "SITE"), eq(records.active, true)))
    .orderBy(records.name)
    .get()?.key;

  const examples = SAMPLE_INQUIRIES.filter(
    ({ lines }) => site && lines.every(({ item }) => named.recordName("ITEM", item)),
  ).map(({ name, ...rest }) => ({ name, inquiry: inquirySchema.parse({ ...rest, site }) }));
  const inquiry = read(text) ?? examples[0]?.inquiry ?? firstStocked(caller.db, site);

  const shown = [inquiry ?? [], examples.map((example) => example.inquiry)].flat();
  const catalog = catalogView(caller, named, {
    records: [["SITE", site], ...shown.flatMap(recordsIn)],
  });

  return { inquiry, firstSite: site, examples, catalog };
});
