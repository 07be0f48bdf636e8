import { respond } from "@/app/_lib/respond";
import { currentCaller } from "@/lib/services/core/current-caller";
import { searchPriceLines } from "@/lib/services/pricing/price-lines/search-lines";

export async function GET(request: Request): Promise<Response> {
  const { list = "", ...rest } = Object.fromEntries(new URL(request.url).searchParams);
  return respond(searchPriceLines(await currentCaller(), { list, ...rest }));
}
