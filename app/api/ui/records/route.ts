import { respond } from "@/app/_lib/respond";
import { currentCaller } from "@/lib/services/core/current-caller";
import { searchRecords } from "@/lib/services/records/search-records";

export async function GET(request: Request): Promise<Response> {
  const { object = "", ...rest } = Object.fromEntries(new URL(request.url).searchParams);
  return respond(searchRecords(await currentCaller(), { object, ...rest }));
}
