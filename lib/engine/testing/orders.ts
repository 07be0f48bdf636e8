import { createEngine } from "@/lib";
import { overlay } from "./cases";
import base from "./cases/defaulting.json";

export { call, constant, related, same } from "@/db/seed/builders";

export const context = { today: "2027-03-01" };

export const always = (attribute, ...sources) => ({
  entity: "HEADER",
  attribute,
  precedence: 50,
  condition: "ALWAYS",
  sources,
});

export const dependency = (trigger, dependent, rest = {}) => ({
  entity: "HEADER",
  trigger,
  dependent,
  ...rest,
});

/** An engine on the dictionary and records of the defaulting cases, with more laid over them. */
export function orderEngine(setup = {}, data = {}) {
  return createEngine(overlay(base.setup, setup), overlay(base.data, data));
}

export async function defaultHeader(setup, request = {}, data = {}) {
  return (await orderEngine(setup, data)).applyDefaults({ entity: "HEADER", context, ...request });
}
