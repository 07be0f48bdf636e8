import { desc, inArray, isNotNull, isNull, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { pricingRequests, type RequestControls } from "@/db/schema/pricing-data";
import { nameOrKey } from "@/lib/engine/model/wording";
import { pricingProfile } from "@/lib/engine/pricing/order";
import type { PricingResult } from "@/lib/engine/pricing/result";
import { now } from "../../core/environment";
import type { Caller } from "../../core/service";
import type { NamedSetup } from "../../setup/named-setup";

/** Each edit of a preview is a call, so only the latest are kept. */
const PREVIEWS_KEPT = 200;

/** So that Debug, left on, does not fill the disk. */
const CALLS_KEPT = 5000;

export function lineNames(
  named: NamedSetup,
  lines: { values?: Record<string, unknown> }[],
): string[] {
  return lines.map(({ values }, index) => {
    const item = typeof values?.ITEM === "string" && nameOrKey(named, "ITEM", values.ITEM);
    return `Line ${String(values?.LINE_NUMBER ?? index + 1)}${item ? `: ${item}` : ""}`;
  });
}

interface Call {
  /** The order's id, or what was previewed. */
  subject: string;
  /** Only a preview has one. */
  fingerprint?: string;
  controls: Omit<RequestControls, "roundsEachAdjustment">;
  result: PricingResult;
}

export type KeptRequest = typeof pricingRequests.$inferInsert;

function dropOldest(db: Database, isPreview: boolean): void {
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

/** A traced pricing call, as the Request Viewer shows it. */
export function requestToKeep({ actor }: Caller, named: NamedSetup, call: Call): KeptRequest {
  const run = { words: named, call: call.controls };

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

  const { fingerprint } = call;
  return { fingerprint, at: now(), by: actor.name, name, total, currency, controls, result };
}

export function keepRequest(db: Database, row: KeptRequest): void {
  // A preview that is asked for again moves to the top.
  db.insert(pricingRequests)
    .values(row)
    .onConflictDoUpdate({
      target: pricingRequests.fingerprint,
      set: { at: row.at, total: row.total, result: sql`excluded.result` },
    })
    .run();

  dropOldest(db, row.fingerprint !== undefined);
}
