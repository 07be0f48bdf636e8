import { z } from "zod";
import { defaultingRequestSchema } from "@/lib/engine/defaulting/request";
import { documentRequestSchema, type DocumentResult } from "@/lib/engine/documents/request";
import { contextSchema } from "@/lib/engine/model/context";
import { setupSchema } from "@/lib/engine/model/setup";
import { pricingRequestSchema } from "@/lib/engine/pricing/request";
import { promisingRequestSchema } from "@/lib/engine/promising/request";
import { DATA_LISTS } from "@/lib/services/data/feeds/data-changes";
import { movementsFeedSchema, type MovementCounts } from "@/lib/services/data/feeds/movements";
import {
  recordsFeedSchema,
  type FeedResult,
  type RecordsPage,
} from "@/lib/services/data/feeds/records";
import { API_LIMITS } from "../limits";
import { defaultingResult, partResult } from "./defaulting-results";
import { pricingResult } from "./pricing-results";
import { answeredLine, promisingResult } from "./promising-results";
import { namedSchema, problem, problemDocumentSchema, values } from "./registry";

export interface CallSchemas {
  request: z.ZodType;
  result: z.ZodType;
  batchRequest: z.ZodType;
  batchResult: z.ZodType;
}

const context = namedSchema(
  "Context",
  contextSchema.partial().describe("Left out, today is the server’s."),
);
const release = z.int().describe("The release that answered.");

/** Over HTTP the context is optional, and a result also says which release gave it. */
function callSchemas(
  name: string,
  engineRequest: z.ZodObject,
  engineResult: z.ZodObject,
): CallSchemas {
  const committed = z
    .boolean()
    .describe(
      "Whether the call drew numbers, used limits or booked stock for good, where it had any to.",
    );

  const request = namedSchema(
    `${name}Request`,
    engineRequest.extend({ context: context.optional() }),
  );
  const result = namedSchema(`${name}Result`, engineResult.extend({ release, committed }));
  const item = z.object({
    status: z.int(),
    result: result.optional(),
    problem: problemDocumentSchema.optional(),
  });

  return {
    request,
    result,
    batchRequest: namedSchema(
      `${name}Batch`,
      z.strictObject({ requests: z.array(request).max(API_LIMITS.batch) }),
    ),
    batchResult: namedSchema(
      `${name}BatchResult`,
      z.object({ release, results: z.array(item).describe("In the order of the requests.") }),
    ),
  };
}

const linePromise = z.union([
  z.object({ answer: answeredLine }),
  z.object({ skipped: z.string() }),
]);

const documentResult = z.object({
  type: z.string(),
  header: partResult,
  lines: z.array(partResult.extend({ payments: z.array(partResult) })),
  payments: z.array(partResult),
  opportunity: partResult.optional(),
  pricing: namedSchema("Prices", pricingResult).optional(),
  promising: z.object({ lines: z.array(linePromise) }).optional(),
}) satisfies z.ZodType<DocumentResult>;

export const DEFAULTING_SCHEMAS = callSchemas(
  "Defaulting",
  defaultingRequestSchema,
  defaultingResult,
);
export const PRICING_SCHEMAS = callSchemas("Pricing", pricingRequestSchema, pricingResult);
export const PROMISING_SCHEMAS = callSchemas("Promising", promisingRequestSchema, promisingResult);
export const DOCUMENT_SCHEMAS = callSchemas("Document", documentRequestSchema, documentResult);

export const RELEASE_SCHEMA = namedSchema("Release", setupSchema.extend({ release: z.int() }));

const counts = { added: z.int(), changed: z.int(), unchanged: z.int() };
const pair = { from: z.string(), to: z.string() };

export const DATA_SCHEMAS = {
  recordsFeed: namedSchema("RecordsFeed", recordsFeedSchema),
  recordsFed: namedSchema(
    "RecordsFed",
    z.object({
      ...counts,
      warnings: z.array(problem.omit({ code: true })),
    }) satisfies z.ZodType<FeedResult>,
  ),

  recordsPage: namedSchema(
    "RecordsPage",
    z.object({
      records: z.array(
        z.object({ key: z.string(), name: z.string(), active: z.boolean(), fields: values }),
      ),
      next: z.string().nullable(),
    }) satisfies z.ZodType<RecordsPage>,
  ),

  movementsFeed: namedSchema("SupplyDemandFeed", movementsFeedSchema),
  movementsFed: namedSchema(
    "SupplyDemandFed",
    z.object({ ...counts, removed: z.int() }) satisfies z.ZodType<MovementCounts>,
  ),

  changesPage: namedSchema(
    "DataChangesPage",
    z.object({
      startsOver: z.boolean().describe("Throw your copy away: everything follows from here."),
      changes: z.array(
        z.object({
          list: z.string().describe(`One of ${DATA_LISTS.join(", ")}. Skip any other.`),
          key: z.array(z.string().nullable()),
          row: z.record(z.string(), z.unknown()).nullable().describe("Null if it was deleted."),
        }),
      ),
      next: z.string(),
      hasMore: z.boolean(),
      user: z.string().describe("The user of a call with this key that names none."),
      timeZone: z.string().describe("The zone that decides the server's day."),
    }),
  ),

  conversions: namedSchema(
    "Conversions",
    z.object({
      rates: z.array(z.object({ ...pair, date: z.iso.date(), rate: z.string() })),
      units: z.array(z.object({ ...pair, factor: z.string(), item: z.string().nullable() })),
    }),
  ),
};
