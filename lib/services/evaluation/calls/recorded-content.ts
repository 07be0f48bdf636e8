import type { SamplePart } from "@/db/schema/data";
import type { DefaultingRequest } from "@/lib/engine/defaulting/request";
import type { DefaultingResult } from "@/lib/engine/defaulting/result";
import { roleOf } from "@/lib/engine/documents/document-types";
import type { DocumentRequest, DocumentResult, PartResult } from "@/lib/engine/documents/request";
import type { DocumentType } from "@/lib/engine/model/dictionary";
import type { Value, Values } from "@/lib/engine/model/values";
import type { PricingRequest } from "@/lib/engine/pricing/request";
import type { LoadedSetup } from "../../setup/load-draft";
import { enteredOn } from "../preview/entered";
import { BLANK_CONTENT } from "../preview/samples";
import type { RecordedCall } from "./recording";

// What of a call is kept for impact replay: what was entered, and not what the rules made of it.

const BLANK_PART: SamplePart = { values: {} };

/** A number that has been drawn is kept, as a replay would only show the next one. */
function withNumber(
  header: SamplePart,
  values: Values,
  isCommitted = false,
): { header: SamplePart; id?: Value } {
  const id = (isCommitted ? values : header.values).ORDER_NUMBER ?? undefined;
  return {
    id,
    header:
      id === undefined ? header : { ...header, values: { ...header.values, ORDER_NUMBER: id } },
  };
}

export function recordOfDocument(
  type: DocumentType,
  request: DocumentRequest,
  result: DocumentResult,
): RecordedCall | undefined {
  if (request.template) return undefined;

  const entered = (
    part: PartResult,
    asked?: { pinned?: string[]; attributes?: object },
  ): SamplePart =>
    enteredOn({
      ...part,
      pinned: asked?.pinned ?? [],
      attributes: (asked?.attributes ?? {}) as Values,
    });

  const { header, id } = withNumber(
    entered(result.header, request.header),
    result.header.values,
    request.commit,
  );
  const lines = result.lines.map((line, index) => ({
    ...entered(line, request.lines?.[index]),
    payments: line.payments.map((each) => entered(each)),
  }));
  const payments = result.payments.map((each) => entered(each));

  return {
    type,
    id: request.orderId ?? id,
    content: { fromOpportunity: false, header, lines, payments },
  };
}

/** A new header, or a new line under its header. An update does not say what was entered before. */
export function recordOfDefaults(
  { documentTypes }: LoadedSetup,
  request: DefaultingRequest,
  result: DefaultingResult,
): RecordedCall | undefined {
  const { type, role } = roleOf(documentTypes, request.entity) ?? {};
  const part = { values: (request.values ?? {}) as Values };
  if (!type || request.previous) return undefined;

  if (role === "line") {
    return {
      type,
      content: {
        ...BLANK_CONTENT,
        header: { values: (request.parent ?? {}) as Values },
        lines: [{ ...part, payments: [] }],
      },
    };
  }

  const { header, id } = withNumber(part, result.values, request.commit);
  return role === "header" ? { type, id, content: { ...BLANK_CONTENT, header } } : undefined;
}

export function recordOfPrice(
  { documentTypes }: LoadedSetup,
  request: PricingRequest,
): RecordedCall | undefined {
  const type = documentTypes.find(({ requestType }) => requestType === request.requestType);
  const partOf = (subject: object = {}): SamplePart => ({ ...BLANK_PART, ...subject });

  const lines = (request.lines ?? []).map((line) => ({ ...partOf(line), payments: [] }));
  return (
    type && {
      type,
      id: request.orderId,
      content: { ...BLANK_CONTENT, header: partOf(request.header), lines },
    }
  );
}
