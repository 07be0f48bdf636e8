import { applyDefaults } from "./defaulting/apply-defaults";
import type { DefaultingRequest } from "./defaulting/request";
import type { DefaultingResult } from "./defaulting/result";
import { completeDocument } from "./documents/complete-document";
import type { DocumentRequest, DocumentResult } from "./documents/request";
import { price } from "./pricing/price";
import type { PricingRequest } from "./pricing/request";
import type { PricingResult } from "./pricing/result";
import { promiseDates } from "./promising/promise-dates";
import type { PromisingRequest } from "./promising/request";
import type { PromisingResult } from "./promising/result";
import type { Runtime } from "./runtime";

/** Each method is synchronous, and throws a `ProblemError` for a bad request. */
export interface Engine {
  /** The number of the release that it runs, if its setup was downloaded as one. */
  readonly release?: number;
  /** Defaults one record, or applies a change to one. */
  applyDefaults(request: DefaultingRequest): DefaultingResult;
  /** Prices an order whose values are all given. */
  price(request: PricingRequest): PricingResult;
  /** Call_ATP: says when lines can ship. It tells of a bad request by its status instead. */
  promiseDates(request: PromisingRequest): PromisingResult;
  /** Defaults, prices and promises a whole document, or applies a change to one. */
  completeDocument(request: DocumentRequest): DocumentResult;
}

export function engineOn(runtime: Runtime): Engine {
  return {
    release: runtime.compiled.setup.release,
    applyDefaults: (request) => applyDefaults(runtime, request),
    price: (request) => price(runtime, request),
    promiseDates: (request) => promiseDates(runtime, request),
    completeDocument: (request) => completeDocument(runtime, request),
  };
}
