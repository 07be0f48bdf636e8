import type { DocumentType } from "../model/dictionary";
import { ProblemError, type Report } from "../model/problems";
import { quote } from "../model/values";
import type { CompiledRequestType } from "../pricing/compile/request-types";
import { checkOrderId } from "../pricing/request";
import type { CompiledSetup } from "../runtime";
import { readPart, type Part } from "./parts";
import { emptyPart, type ParsedDocumentRequest, type PartRequest } from "./request";

/** A whole request, checked before any of it is defaulted, so that a refusal draws no number. */
export interface DocumentParts {
  /** Absent if the document is not to be priced. */
  requestType?: CompiledRequestType;
  header: Part;
  opportunity?: Part;
  lines: { line: Part; payments: Part[] }[];
  payments: Part[];
}

function requireType({ documentTypes }: CompiledSetup, code: string): DocumentType {
  const type = documentTypes.find((each) => each.code === code);
  if (type) return type;

  const known = documentTypes.map((each) => each.code).join(", ") || "none";
  const text = `There is no document type ${quote(code)}. The types are: ${known}.`;
  throw new ProblemError([{ code: "UNKNOWN_DOCUMENT_TYPE", path: "type", text }]);
}

export function readDocument(
  setup: CompiledSetup,
  request: ParsedDocumentRequest,
  report: Report,
): DocumentParts {
  const type = requireType(setup, request.type);

  function readPayments(entity: string | undefined, payments: PartRequest[], here: Report): Part[] {
    if (entity) return payments.map((each, index) => readPart(setup, entity, each, here.at(index)));
    if (payments.length > 0) here.add("INVALID_VALUE", `${type.name} takes no payments here.`);
    return [];
  }

  function readLines(entity: string | undefined, here: Report): DocumentParts["lines"] {
    if (!entity) {
      if (request.lines.length > 0) here.add("INVALID_VALUE", `${type.name} takes no lines.`);
      return [];
    }

    return request.lines.map((line, index) => ({
      line: readPart(setup, entity, line, here.at(index)),
      payments: readPayments(type.linePayment, line.payments, here.at(index, "payments")),
    }));
  }

  function readOpportunity(values: PartRequest["values"], here: Report): Part | undefined {
    if (!type.opportunity) {
      return here.add("INVALID_VALUE", `${type.name} cannot be made from an opportunity.`);
    }
    if (request.header) here.add("INVALID_VALUE", "Give a header or an opportunity, not both.");

    return readPart(setup, type.opportunity, { ...emptyPart, values }, here);
  }

  const isPriced = request.price && !request.template;
  const requestType = isPriced ? setup.pricing.requestTypes.get(type.requestType ?? "") : undefined;
  if (requestType) checkOrderId(request, report);

  return {
    requestType,
    header: readPart(setup, type.header, request.header ?? emptyPart, report.at("header")),
    opportunity:
      request.opportunity && readOpportunity(request.opportunity.values, report.at("opportunity")),
    lines: readLines(type.line, report.at("lines")),
    payments: readPayments(type.payment, request.payments, report.at("payments")),
  };
}
