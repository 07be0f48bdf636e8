import { and, eq } from "drizzle-orm";
import { records } from "@/db/schema/data";
import { SAMPLE_INQUIRIES } from "@/db/seed";
import { defineQuery } from "../../core/service";
import { inquirySchema, type Inquiry } from "../../evaluation/inquiry";
import { catalogView, type CatalogView } from "../../setup/catalog-view";
import { loadDraft } from "../../setup/load-draft";
import { withNames, type NamedSetup } from "../../setup/named-setup";

export interface InquiryScreen {
  catalog: CatalogView;
  /** The one that the address holds, if it holds one. */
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

function learnNames(named: NamedSetup, { site, lines }: Inquiry): void {
  named.recordName("SITE", site);

  for (const { item, uom, warehouse, shipMethod, demandClass } of lines) {
    const keys = {
      ITEM: item,
      UOM: uom,
      WAREHOUSE: warehouse,
      SHIPPING_METHOD: shipMethod,
      DEMAND_CLASS: demandClass,
    };
    for (const [object, key = ""] of Object.entries(keys)) named.recordName(object, key);
  }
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
  const inquiry = read(text);

  named.recordName("SITE", site ?? "");
  for (const each of [inquiry, ...examples.map((example) => example.inquiry)])
    if (each) learnNames(named, each);

  return { inquiry, firstSite: site, examples, catalog: catalogView(caller, named) };
});
