import { startCall, type Runtime } from "../defaulting/call";
import { readRow } from "../defaulting/request";
import type { CatalogEntity } from "../model/catalog";
import type { Frame } from "../model/frame";
import { parse, ProblemError, Report } from "../model/problems";
import { quote } from "../model/values";
import type { Subject } from "./order";
import { priceOrder } from "./price-order";
import { checkOrderId, pricingRequestSchema, readEntered } from "./request";
import type { PricingResult } from "./result";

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

  return priceOrder(runtime.compiled, { ...request, requestType, header, lines });
}
