import { getReleaseDocument } from "@/lib/services/changes/releases/release-document";
import { valueOrThrow, type Result } from "@/lib/services/core/result";
import type { Caller } from "@/lib/services/core/service";
import { isFarBehind, readDataChanges } from "@/lib/services/data/feeds/data-changes";
import { feedMovements } from "@/lib/services/data/feeds/movements";
import { feedRecords, readConversions, readRecords } from "@/lib/services/data/feeds/records";
import { releaseNumber, type ApiRequest, type Endpoint } from "./endpoint";
import { EVALUATION_ENDPOINTS } from "./evaluation-endpoints";
import { jsonReply, type Reply } from "./reply";
import { DATA_SCHEMAS, RELEASE_SCHEMA } from "./schemas";

const IF_NONE_MATCH = {
  "If-None-Match": {
    in: "header",
    description: "The ETag that you have. If it still holds, the answer is 304.",
  },
} as const;
const OBJECT = {
  object: { in: "path", description: "The code of an object, such as CUSTOMER." },
} as const;

function answerRelease(caller: Caller, { params, headers, thread }: ApiRequest): Reply {
  const number = releaseNumber(params.number, "number") ?? thread.standIn;
  if (params.number) thread.needs("large");

  const { etag, json } = valueOrThrow(getReleaseDocument(caller, { number }));

  // A proxy that compresses makes the tag a weak one.
  const known = (headers["if-none-match"] ?? "")
    .split(",")
    .map((tag) => tag.trim().replace(/^W\//, ""));
  const caching = { etag, "cache-control": "private, no-cache" };

  if (known.includes(etag) || known.includes("*")) return { status: 304, headers: caching };

  thread.needs("large");
  return { status: 200, headers: { ...caching, "content-type": "application/json" }, body: json() };
}

const json = (result: Result<unknown>): Reply => jsonReply(valueOrThrow(result));

export const ENDPOINTS: Endpoint[] = [
  ...EVALUATION_ENDPOINTS,
  {
    id: "getLiveRelease",
    method: "GET",
    path: "/releases/live",
    group: "Releases",
    summary: "Download the live release",
    description:
      "The whole setup with its number, as the library’s createEngine takes it. Poll it with its ETag.",
    parameters: IF_NONE_MATCH,
    response: RELEASE_SCHEMA,
    answer: answerRelease,
  },
  {
    id: "getRelease",
    method: "GET",
    path: "/releases/{number}",
    group: "Releases",
    summary: "Download any release",
    description: "A release never changes.",
    parameters: { number: { in: "path", description: "From 1.", integer: true }, ...IF_NONE_MATCH },
    response: RELEASE_SCHEMA,
    answer: answerRelease,
  },
  {
    id: "feedRecords",
    method: "POST",
    path: "/records/{object}",
    group: "Data",
    summary: "Add or update records",
    description:
      "By key, all or none. To retire a record, make it inactive. A key that names no record yet is stored, with a warning.",
    parameters: OBJECT,
    request: DATA_SCHEMAS.recordsFeed,
    response: DATA_SCHEMAS.recordsFed,
    lane: "write",
    answer: (caller, { params, body }) =>
      json(feedRecords(caller, { object: params.object ?? "", body })),
  },
  {
    id: "listRecords",
    method: "GET",
    path: "/records/{object}",
    group: "Data",
    summary: "Read records",
    description: "In the order of their keys, a page at a time.",
    parameters: {
      ...OBJECT,
      after: { in: "query", description: "The next of the page before." },
      limit: { in: "query", description: "At most 5,000. Left out, 1,000.", integer: true },
    },
    response: DATA_SCHEMAS.recordsPage,
    lane: "large",
    answer: (caller, { params }) => json(readRecords(caller, { object: "", ...params })),
  },
  {
    id: "feedSupplyAndDemand",
    method: "POST",
    path: "/supply-demand",
    group: "Data",
    summary: "Add or update supply and demand",
    description:
      "All or none. A row updates the one of its item and warehouse with the same reference, or without one that of the same date. Bookings are never touched.",
    request: DATA_SCHEMAS.movementsFeed,
    response: DATA_SCHEMAS.movementsFed,
    lane: "write",
    answer: (caller, { body }) => json(feedMovements(caller, body as object)),
  },
  {
    id: "getConversions",
    method: "GET",
    path: "/conversions",
    group: "Data",
    summary: "Read currency rates and unit factors",
    description: "As the library takes them in its data.",
    response: DATA_SCHEMAS.conversions,
    lane: "large",
    answer: (caller) => json(readConversions(caller, {})),
  },
  {
    id: "getDataChanges",
    method: "GET",
    path: "/data-changes",
    group: "Data",
    summary: "Follow changes to the data",
    description:
      "Records, rates, unit factors, sequences and the use of limits, for a service that keeps a copy. The first pages give everything, and later ones only what has changed. The library’s connectEngine uses it.",
    parameters: { after: { in: "query", description: "The next of the answer before." } },
    response: DATA_SCHEMAS.changesPage,

    answer(caller, { params, thread }) {
      if (isFarBehind(caller.db, params.after)) thread.needs("large");
      return json(readDataChanges(caller, params));
    },
  },
];
