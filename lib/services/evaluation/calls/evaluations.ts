import { applyDefaults } from "@/lib/engine/defaulting/apply-defaults";
import type { DefaultingRequest } from "@/lib/engine/defaulting/request";
import type { DefaultingResult } from "@/lib/engine/defaulting/result";
import { completeDocument } from "@/lib/engine/documents/complete-document";
import type { DocumentRequest, DocumentResult, PartResult } from "@/lib/engine/documents/request";
import { isObject } from "@/lib/engine/model/collections";
import type { Context } from "@/lib/engine/model/context";
import { pricingProfile } from "@/lib/engine/pricing/order";
import { price } from "@/lib/engine/pricing/price";
import type { PricingRequest } from "@/lib/engine/pricing/request";
import type { PricingResult } from "@/lib/engine/pricing/result";
import { ACTIONS } from "@/lib/engine/promising/request";
import type { PromisingResult } from "@/lib/engine/promising/result";
import { withNames } from "../../setup/named-setup";
import { mapParts } from "../preview/document-state";
import { lineNames, requestToKeep } from "../pricing/keep-request";
import { callAtp } from "./call-atp";
import type { CallRequest, Evaluation, LiveCall } from "./evaluate";
import { recordOfDefaults, recordOfDocument, recordOfPrice } from "./recorded-content";

const saysCommit = (request: CallRequest): boolean => request.commit === true;

export const defaulting: Evaluation<DefaultingResult> = {
  name: "defaults",
  commits: saysCommit,

  run({ runtime, release, record }, request) {
    const result = applyDefaults(runtime, request);

    record(() => recordOfDefaults(release, request as DefaultingRequest, result));
    return result;
  },
};

/** Whether the profile option Pricing: Debug asks for this call to be kept for the Request Viewer. */
function isDebugged({ caller, release }: LiveCall, context: Context): boolean {
  return ["ON", "NO_LOG"].includes(
    String(pricingProfile({ words: withNames(caller, release), call: { context } }, "debug")),
  );
}

/** A request's context, with the application that pricing would take for it. */
function pricingContext(
  { release }: LiveCall,
  request: CallRequest,
  requestType: unknown,
): Context {
  const type =
    typeof requestType === "string" ? release.pricing.requestTypes.get(requestType) : undefined;
  const application = type?.entities.order.application;

  return { application, ...(request.context as Context) };
}

function keepForViewer(
  call: LiveCall,
  request: CallRequest,
  requestType: string,
  lines: { values?: CallRequest }[],
  result: PricingResult,
): void {
  const named = withNames(call.caller, call.release);
  const orderId = request.orderId as string | undefined;

  const controls = {
    requestType,
    context: pricingContext(call, request, requestType),
    commit: saysCommit(request),
    orderId,
    release: call.release.release.number,
    lineNames: lineNames(named, lines),
  };

  const subject = orderId ?? `${requestType} request`;
  call.note({ priced: requestToKeep(call.caller, named, { subject, controls, result }) });
}

function untraced<Traced extends { trace?: unknown }>({ trace, ...rest }: Traced): Traced {
  return rest as Traced;
}

function untracedPrices(result: PricingResult): PricingResult {
  return { ...untraced(result), lines: result.lines.map(untraced) };
}

export const pricing: Evaluation<PricingResult> = {
  name: "price",
  commits: saysCommit,

  run(call, request) {
    const isKept = isDebugged(call, pricingContext(call, request, request.requestType));
    const result = price(call.runtime, isKept ? { ...request, trace: true } : request);
    const asked = request as PricingRequest;

    call.record(() => recordOfPrice(call.release, asked));
    if (isKept) keepForViewer(call, request, asked.requestType, asked.lines ?? [], result);

    return asked.trace ? result : untracedPrices(result);
  },
};

export const documents: Evaluation<DocumentResult> = {
  name: "documents",
  commits: saysCommit,

  run(call, request) {
    const type = call.release.documentTypes.find(({ code }) => code === request.type);
    const requestType = type?.requestType;

    const isKept =
      requestType !== undefined && isDebugged(call, pricingContext(call, request, requestType));
    const result = completeDocument(call.runtime, isKept ? { ...request, trace: true } : request);

    call.record(() => type && recordOfDocument(type, request as DocumentRequest, result));
    if (isKept && result.pricing)
      keepForViewer(call, request, requestType, result.lines, result.pricing);
    if (!isKept || request.trace) return result;

    const { opportunity, pricing: prices } = result;
    return {
      ...result,
      ...mapParts<PartResult, PartResult>(result, untraced),
      opportunity: opportunity && untraced(opportunity),
      pricing: prices && untracedPrices(prices),
    };
  },
};

const BOOKING_ACTIONS: unknown[] = [ACTIONS.schedule, ACTIONS.reschedule];

export const promising: Evaluation<PromisingResult> = {
  name: "promise",
  commits: ({ lines }) =>
    Array.isArray(lines) &&
    lines.some((line) => isObject(line) && BOOKING_ACTIONS.includes(line.action)),
  run: ({ caller, release, runtime }, request) =>
    callAtp({ ...caller, sandbox: runtime.sandbox }, request, release),
  hasCommitted: ({ bookings }) => bookings.length > 0,
};
