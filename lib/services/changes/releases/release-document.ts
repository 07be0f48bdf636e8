import { and, eq, gt, isNull, lte, or } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/connection";
import { releasedPriceLines } from "@/db/schema/price-lines";
import { NET_ORDER_AMOUNT, type Link } from "@/lib/engine/model/pricing/links";
import type { PriceLine } from "@/lib/engine/model/pricing/price-lists";
import { defineService } from "../../core/service";
import { requireRelease } from "../../setup/load-live";

export interface ReleaseDocument {
  etag: string;
  /** Only made when it is asked for, as most requests are answered by the ETag alone. */
  json(): string;
}

function linesOf(db: Database, list: string, release: number): PriceLine[] {
  const { addedIn, removedIn, attribute, value, line } = releasedPriceLines;
  const isIn = and(
    eq(releasedPriceLines.list, list),
    lte(addedIn, release),
    or(isNull(removedIn), gt(removedIn, release)),
  );

  return db
    .select({ line })
    .from(releasedPriceLines)
    .where(isIn)
    .orderBy(attribute, value, line)
    .all()
    .map((row) => row.line);
}

/** The 0.1.0 library refuses the link of Net Order Amount, so it goes out only where something uses it. */
function withNeededLinks<Pricing extends { links: Link[] }>(pricing: Pricing): Pricing {
  const links = pricing.links.filter(
    ({ attribute, method }) => attribute !== NET_ORDER_AMOUNT || method !== "engine",
  );
  const without = { ...pricing, links };

  return JSON.stringify(without).includes(`"${NET_ORDER_AMOUNT}"`) ? pricing : without;
}

/** A release as `createEngine` takes it: the whole setup, with its number. */
export const getReleaseDocument = defineService(
  "evaluate",
  z.object({ number: z.int().optional() }),
  (caller, input): ReleaseDocument => {
    const { setup, release } = requireRelease(caller, input.number);
    const { number, at } = release;

    // With the moment in it, as another installation or a restored backup may use the number again.
    const etag = `"${number}-${Date.parse(at).toString(36)}"`;

    function json(): string {
      const priceLists = setup.pricing.priceLists.map((list) => ({
        ...list,
        lines: linesOf(caller.db, list.code, number),
      }));
      return JSON.stringify({
        ...setup,
        release: number,
        pricing: withNeededLinks({ ...setup.pricing, priceLists }),
      });
    }

    return { etag, json };
  },
);
