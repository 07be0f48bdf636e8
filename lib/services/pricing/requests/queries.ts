import { desc, eq, sql, type SQL } from "drizzle-orm";
import { pricingRequests } from "@/db/schema/pricing-data";
import { describeMoment } from "../../core/environment";
import { countRows, readPage, type Page } from "../../core/paging";
import { inText, matching } from "../../core/search";
import { defineQuery } from "../../core/service";
import { formatGrandTotal } from "../../evaluation/pricing/waterfall";
import { viewRequest, type RequestView, type ViewChoice } from "./view-request";

export interface RequestSummary {
  id: number;
  name: string;
  at: string;
  total: string;
  answeredBy: string;
}

export interface RequestsScreen {
  requests: Page<RequestSummary>;
  request?: RequestView;
  /** Whether a request was asked for that is no longer kept. */
  isGone: boolean;
}

interface Params extends ViewChoice {
  selected?: string;
  /** A preview links here by its fingerprint, as its request is kept only after it is shown. */
  preview?: string;
  search?: string;
  page?: string;
}

const PAGE_SIZE = 12;

function askedFor({ selected, preview }: Params): SQL | undefined {
  if (selected !== undefined) return eq(pricingRequests.id, Number(selected) || 0);
  return preview === undefined ? undefined : eq(pricingRequests.fingerprint, preview);
}

export const getRequestsScreen = defineQuery((caller, params: Params): RequestsScreen => {
  const { db } = caller;
  const { id, name, at, total, currency, controls, result } = pricingRequests;
  const freight = sql<string>`${result} ->> 'freight'`;

  const where = matching(params.search, inText(db, name));
  const query = db
    .select({ id, name, at, total, freight, currency, controls })
    .from(pricingRequests)
    .where(where)
    .orderBy(desc(at), desc(id));
  const { rows: found, ...paging } = readPage(
    query,
    countRows(db, pricingRequests, where),
    params.page,
    PAGE_SIZE,
  );

  const rows = found.map((row) => ({
    id: row.id,
    name: row.name,
    at: describeMoment(row.at),
    total: `${formatGrandTotal(row)} ${row.currency ?? ""}`,
    answeredBy: row.controls.release === undefined ? "Draft" : `Release ${row.controls.release}`,
  }));

  const asked = askedFor(params);
  const row = db
    .select()
    .from(pricingRequests)
    .where(asked ?? eq(id, rows[0]?.id ?? 0))
    .get();

  return {
    requests: { rows, ...paging },
    request: row && viewRequest(caller, row, params),
    isGone: !row && asked !== undefined,
  };
});
