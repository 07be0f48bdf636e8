import { recordFault } from "../defaulting/check-record";
import { readRow } from "../defaulting/request";
import type { Catalog, CatalogEntity } from "../model/catalog";
import type { Frame } from "../model/frame";
import { parse, ProblemError, Report } from "../model/problems";
import { quote } from "../model/values";
import { startCall, type Runtime } from "../runtime";
import type { Subject } from "./order";
import { priceOrder } from "./price-order";
import { checkOrderId, pricingRequestSchema, readEntered } from "./request";
import type { PricingMessage, PricingResult } from "./result";

/** A mistyped key would quietly lose its discounts. In a document, defaulting has said so already. */
function unknownRecords(catalog: Catalog, { entity, frame }: Subject): PricingMessage[] {
  return entity.attributes.flatMap((attribute) => {
    const fault = recordFault(catalog, frame.call.records, attribute, frame.row[attribute.slot]);
    return fault?.code === "UNKNOWN_RECORD"
      ? { code: fault.code, text: fault.text, attribute: attribute.code }
      : [];
  });
}

export function price(runtime: Runtime, input: unknown): PricingResult {
  const request = parse(pricingRequestSchema, input);
  const { catalog, pricing } = runtime.compiled;
  const requestType = pricing.requestTypes.get(request.requestType);

  if (!requestType) {
    const known = [...pricing.requestTypes.keys()].join(", ") || "none";
    const text = `There is no enabled request type ${quote(request.requestType)}. The enabled ones are: ${known}.`;
    throw new ProblemError([{ code: "UNKNOWN_REQUEST_TYPE", path: "requestType", text }]);
  }

  const report = new Report();
  const { entities } = requestType;
  const call = startCall(runtime, entities.order, request, report);

  function read(
    entity: CatalogEntity,
    { values, attributes }: typeof request.header,
    here: Report,
    parent?: Frame,
  ): Subject {
    return {
      entity,
      frame: { row: readRow(catalog, entity, values, here.at("values")), parent, call },
      entered: readEntered(pricing.book.attributes, attributes, here.at("attributes")),
    };
  }

  const header = read(entities.order, request.header, report.at("header"));
  const lines = request.lines.map((line, index) =>
    read(entities.line, line, report.at("lines", index), header.frame),
  );

  checkOrderId(request, report);
  report.throwIfAny();

  const result = priceOrder(runtime.compiled, { ...request, requestType, header, lines });

  result.messages.push(...unknownRecords(catalog, header));
  lines.forEach((line, index) =>
    result.lines[index]?.messages.push(...unknownRecords(catalog, line)),
  );
  return result;
}
