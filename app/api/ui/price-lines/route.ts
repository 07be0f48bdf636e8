import { respond, screenRoute } from "@/app/_lib/respond";
import { searchPriceLines } from "@/lib/services/pricing/price-lines/search-lines";

export const GET = screenRoute("read", ({ caller, params: { list = "", ...rest } }) =>
  respond(searchPriceLines(caller, { list, ...rest })),
);
