import { createHash } from "node:crypto";
import { desc, eq, inArray, isNotNull, isNull, sql } from "drizzle-orm";
import { pricingRequests, type RequestControls } from "@/db/schema/pricing-data";
import { pricingProfile } from "@/lib/engine/pricing/order";
import type { PricingResult } from "@/lib/engine/pricing/result";
import { now } from "../../core/environment";
import type { Caller } from "../../core/service";
import type { Words } from "../../records/words";

/** Each edit of a preview is a call, so only the latest are kept. */
const PREVIEWS_KEPT = 200;

/** So that Debug, left on, does not fill the disk. */
const CALLS_KEPT = 5000;

export function lineNames(words: Words, lines: { values?: Record<string, unknown> }[]): string[] {
  return lines.map(({ values }, index) => {
    const item =
      typeof values?.ITEM === "string" && (words.recordName("ITEM", values.ITEM) ?? values.ITEM);
    return `Line ${String(values?.LINE_NUMBER ?? index + 1)}${item ? `: ${item}` : ""}`;
  });
}

interface Call {
  /** The order's id, or what was previewed. */
  subject: string;
  isPreview: boolean;
  controls: Omit<RequestControls, "roundsEachAdjustment">;
  result: PricingResult;
}

function dropOldest({ db }: Caller, isPreview: boolean): void {
  const { id, fingerprint, at } = pricingRequests;
  const old = db
    .select({ id })
    .from(pricingRequests)
    .where((isPreview ? isNotNull : isNull)(fingerprint))
    .orderBy(desc(at), desc(id))
    .limit(PREVIEWS_KEPT)
    .offset(isPreview ? PREVIEWS_KEPT : CALLS_KEPT);

  db.delete(pricingRequests).where(inArray(id, old)).run();
}

/** Keeps a traced pricing call for the Request Viewer, and gives its id. */
export function keepRequest(caller: Caller, words: Words, call: Call): number {
  const { db, actor } = caller;
  const run = { words, call: call.controls };

  const controls = {
    ...call.controls,
    roundsEachAdjustment: pricingProfile(run, "roundAdjustments") === true,
  };
  const name = [pricingProfile(run, "requestName"), call.subject].filter(Boolean).join(" ");

  const { trace, total, currency } = call.result;
  const result =
    trace && pricingProfile(run, "debug") === "NO_LOG"
      ? { ...call.result, trace: { ...trace, log: [] } }
      : call.result;

  const json = JSON.stringify(result);
  const fingerprint = call.isPreview
    ? createHash("sha256")
        .update(JSON.stringify([actor.id, name, controls]))
        .update(json)
        .digest("hex")
    : undefined;
  const same =
    fingerprint &&
    db
      .update(pricingRequests)
      .set({ at: now() })
      .where(eq(pricingRequests.fingerprint, fingerprint))
      .returning({ id: pricingRequests.id })
      .get();
  if (same) return same.id;

  const row = {
    fingerprint,
    at: now(),
    by: actor.name,
    name,
    total,
    currency,
    controls,
    result: sql`${json}`,
  };
  const { id } = db.insert(pricingRequests).values(row).returning({ id: pricingRequests.id }).get();

  dropOldest(caller, call.isPreview);
  return id;
}
