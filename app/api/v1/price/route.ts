import { postJson } from "@/app/_lib/post-json";
import { priceRequest } from "@/lib/services/pricing/requests/price-request";

export const POST = postJson(priceRequest);
