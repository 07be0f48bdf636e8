import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { priceLines } from "@/db/schema/price-lines";
import { priceLineSchema, type PriceLine } from "@/lib/engine/model/pricing/price-lists";
import { describeProduct } from "@/lib/engine/model/pricing/wording";
import { Report } from "@/lib/engine/model/problems";
import { checkPriceLine } from "@/lib/engine/pricing/compile/check-lists";
import { partsUsedBy } from "@/lib/engine/pricing/usage";
import { deedOf, recordAudit } from "../../core/audit";
import { refuse } from "../../core/result";
import { isSameJson } from "../../core/same-json";
import { defineService, type Caller } from "../../core/service";
import { requireVersion, versionSchema } from "../../core/versions";
import { keyOf } from "../../setup/items";
import { describePriceLine } from "../../setup/kinds/pricing-wording";
import { loadDraft, nextRevision } from "../../setup/load-draft";
import { withNames } from "../../setup/named-setup";
import { putLine, removeLines } from "../../setup/price-lines/write-lines";
import { requireMappable } from "../../setup/require-mappable";

interface LineEdit {
  list: string;
  id: string;
  version?: number;
  /** Without it, the line is deleted. */
  line?: PriceLine;
}

/** Two lines that differ only in price would tie on every order. */
function isTwin(a: PriceLine, b: PriceLine): boolean {
  const terms = ({ id, price, breaks, formula, ...rest }: PriceLine): object => rest;
  return !a.breaks && !b.breaks && isSameJson(terms(a), terms(b));
}

/** The counterpart of `reviseDraft` for a line, which is checked by itself as its list is not loaded. */
function reviseLine(caller: Caller, { list: code, id, version, line }: LineEdit): void {
  const { db } = caller;
  const named = withNames(caller, loadDraft(caller));
  const { book, lines } = named.pricing;

  const list =
    book.priceLists.get(code) ?? refuse("NOT_FOUND", "", "This price list has been deleted.");
  const row = db.select().from(priceLines).where(eq(priceLines.id, id)).get();
  const subject = `priceLine:${id}`;

  if (row && row.list !== code) refuse("NOT_FOUND", "", "This line is on another list.");
  requireVersion(db, subject, version, {
    version: row?.version,
    theirs: row && describePriceLine(named, code, row.line),
  });

  if (line) {
    const report = new Report();
    checkPriceLine(book, line, report);
    report.throwIfAny();
    requireMappable(
      caller,
      partsUsedBy([line]).attributes,
      partsUsedBy(row ? [row.line] : []).attributes,
    );

    const twins = lines.find(code, line.product).filter((other) => isTwin(other, line)).length;

    if (twins > Number(row !== undefined && isTwin(row.line, line))) {
      refuse(
        "DUPLICATE_CODE",
        "product.value",
        `${list.name} already has this line. Edit that one, or give this one other dates or qualifiers.`,
      );
    }
  }

  const product = (line ?? row?.line)?.product;
  if (!product || isSameJson(line, row?.line)) return;

  const revision = nextRevision(db, ["pricing"]);
  if (line) putLine(db, code, id, line, revision);
  else removeLines(db, code, id);

  const summary = `${deedOf(row?.line, line)} the price of ${describeProduct(named, product)} on ${list.name}`;
  recordAudit(caller, {
    subject,
    within: keyOf("priceList", code),
    summary,
    before: row?.line,
    after: line,
    changes: [
      {
        label: "",
        before: row && describePriceLine(named, code, row.line),
        after: line && describePriceLine(named, code, line),
      },
    ],
  });
}

const lineSchema = priceLineSchema
  .extend({ list: z.string(), version: versionSchema.optional() })
  .strip();

export const savePriceLine = defineService(
  "edit",
  lineSchema,
  (caller, { list, id = randomUUID(), version, ...line }): { id: string } => {
    reviseLine(caller, { list, id, version, line });
    return { id };
  },
);

const deleteSchema = z.object({ list: z.string(), id: z.string(), version: versionSchema });

export const deletePriceLine = defineService("edit", deleteSchema, (caller, edit): null => {
  reviseLine(caller, edit);
  return null;
});
