import { desc, eq } from "drizzle-orm";
import { pricingRequests } from "@/db/schema/pricing-data";
import { describeMoment } from "../../core/environment";
import { countRows, readPage, type Page } from "../../core/paging";
import { defineQuery } from "../../core/service";
import { contains } from "../../records/search-records";
import { viewRequest, type RequestView, type ViewChoice } from "./view-request";
import { formatRounded } from "./waterfall";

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

const PAGE_SIZE = 12;

export const getRequestsScreen = defineQuery(
  (
    caller,
    params: ViewChoice & { selected?: string; search?: string; page?: string },
  ): RequestsScreen => {
    const { db } = caller;
    const { id, name, at, total: amount, currency, controls } = pricingRequests;

    const where = params.search ? contains(name, params.search.trim()) : undefined;
    const query = db
      .select({ id, name, at, amount, currency, controls })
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
      total: `${formatRounded(row.amount)} ${row.currency ?? ""}`,
      answeredBy: row.controls.release === undefined ? "Draft" : `Release ${row.controls.release}`,
    }));

    const wanted = params.selected === undefined ? rows[0]?.id : Number(params.selected);
    const row = wanted ? db.select().from(pricingRequests).where(eq(id, wanted)).get() : undefined;

    return {
      requests: { rows, ...paging },
      request: row && viewRequest(caller, row, params),
      isGone: !row && params.selected !== undefined,
    };
  },
);
