import { contextSchema } from "@/lib/engine/model/context";
import { pricingProfile } from "@/lib/engine/pricing/order";
import { price } from "@/lib/engine/pricing/price";
import { pricingRequestSchema } from "@/lib/engine/pricing/request";
import type { PricingResult } from "@/lib/engine/pricing/result";
import { authorize, defineService } from "../../core/service";
import { previewContext } from "../../preview/request";
import { liveData } from "../../records/live-data";
import { wordsFor } from "../../records/words";
import { loadLive } from "../../releases/load-live";
import { keepRequest, lineNames } from "./keep-request";

const requestSchema = pricingRequestSchema.extend({ context: contextSchema.partial().default({}) });

function withoutTrace({ trace, lines, ...rest }: PricingResult): PricingResult {
  return { ...rest, lines: lines.map(({ trace, ...line }) => line) };
}

/** Prices an order system's order on the live release. Limits are read and taken in one transaction. */
export const priceRequest = defineService(
  "read",
  requestSchema,
  (caller, input): PricingResult & { release: number } => {
    if (input.commit) authorize(caller, "commit");

    const live = loadLive(caller);
    const words = wordsFor(caller, live);
    const { requestType, commit, orderId } = input;

    const application = live.pricing.requestTypes.get(requestType)?.entities.order.application;
    const context = { application, ...previewContext(caller, input.context) };
    const isKept = ["ON", "NO_LOG"].includes(
      String(pricingProfile({ words, call: { context } }, "debug")),
    );

    const runtime = { compiled: live, data: liveData(caller.db), sandbox: caller.sandbox };
    const result = price(runtime, { ...input, context, trace: input.trace || isKept });
    const release = live.release.number;

    if (isKept) {
      const controls = {
        requestType,
        context,
        commit,
        orderId,
        release,
        lineNames: lineNames(words, input.lines),
      };
      keepRequest(caller, words, {
        subject: orderId ?? `${requestType} request`,
        isPreview: false,
        controls,
        result,
      });
    }

    return { ...(input.trace ? result : withoutTrace(result)), release };
  },
  { writes: true },
);
