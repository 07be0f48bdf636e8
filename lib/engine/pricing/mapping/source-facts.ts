import { own } from "../../model/data";
import type { CatalogAttribute } from "../../model/pricing/catalog";
import { levelsOf, NET_ORDER_AMOUNT, type Level } from "../../model/pricing/links";
import { SourceFailure } from "../../model/sandbox";
import { fitsType, isEmpty, quote } from "../../model/values";
import { callFunction } from "../call-function";
import type { CompiledLink } from "../compile/request-types";
import type { Fact, Facts, FactValue } from "../facts";
import { pricingProfile, type Run, type Sourced, type Subject } from "../order";
import type { PricingMessage } from "../result";
import { mappingChecklist } from "./checklist";

type Found = Pick<Fact, "source" | "whyNot"> & { raw?: unknown };

/** A source's result as the attribute's values. Empty ones are left out. */
export function toValues(attribute: CatalogAttribute, raw: unknown): FactValue[] {
  if (isEmpty(raw)) return [];
  if (fitsType(raw, attribute.type)) return [raw];

  const values = (Array.isArray(raw) ? (raw as unknown[]) : [raw]).filter((each) => !isEmpty(each));
  if (values.every((each) => fitsType(each, attribute.type))) return values;

  const odd = values.find((each) => !fitsType(each, attribute.type));
  throw new SourceFailure(`It gave ${quote(odd)}, which is not of its type.`);
}

export function failureMessage(attribute: CatalogAttribute, error: unknown): PricingMessage {
  if (!(error instanceof SourceFailure)) throw error;
  return {
    code: "SOURCE_FAILED",
    attribute: attribute.code,
    text: `${attribute.name} could not be sourced. ${error.message}`,
  };
}

function mapped(run: Run, subject: Subject, { link, rules }: CompiledLink, level: Level): Found {
  const { mapsOnlyUsed, usedAttributes } = run.pricing;
  const isUsed = !mapsOnlyUsed || usedAttributes().has(link.attribute);
  const rule = rules[level];

  if (rule && link.mappingEnabled && isUsed)
    return { source: rule.source, raw: rule.read(subject.frame, run.log) };

  // Only a trace shows the reason.
  if (!run.log) return { whyNot: "It is not mapped." };

  const checklist = mappingChecklist(link, {
    requestTypes: [run.requestType.type.code],
    isUsed,
    mapsOnlyUsed,
  });
  return { whyNot: checklist.find((item) => !item.met)?.text };
}

/** Calls the custom function at most once for a header or line, however many attributes it gives. */
function customSource(run: Run, subject: Subject): (attribute: string) => Found {
  const code = run.requestType.owner.customFunction;
  let outcome: { all: unknown } | { error: unknown } | undefined;

  return (attribute) => {
    if (pricingProfile(run, "customSourced") !== true)
      return { whyNot: "The profile option Custom Sourced is not Yes." };
    if (code === undefined)
      return { whyNot: `${run.requestType.owner.name} has no custom sourcing function.` };

    try {
      outcome ??= { all: callFunction(run, subject, { code }) ?? {} };
    } catch (error) {
      outcome = { error };
    }

    if ("error" in outcome) throw outcome.error;
    if (typeof outcome.all === "object")
      return { raw: own(outcome.all as Record<string, unknown>, attribute) };
    throw new SourceFailure("The custom function must return an object of values by attribute.");
  };
}

function ignoredEntries(run: Run, { entered }: Subject, level: Level): PricingMessage[] {
  return [...entered.keys()].flatMap((attribute) => {
    const link = run.requestType.links.get(attribute)?.link;
    if (link?.method === "userEntered" && levelsOf(link).includes(level)) return [];

    const text = `${run.pricing.book.attributes.get(attribute)?.name} is not user-entered at ${level} level, so its value was ignored.`;
    return { code: "ATTRIBUTE_IGNORED", attribute, text };
  });
}

/** The attributes of a header, or of a line on top of its `order`'s. */
export function sourceFacts(
  run: Run,
  subject: Subject,
  order?: Facts,
): Pick<Sourced, "facts" | "messages"> {
  const level = order ? "line" : "order";
  const facts: Facts = new Map(order);
  const messages = ignoredEntries(run, subject, level);
  const custom = customSource(run, subject);

  function find(compiled: CompiledLink): Found {
    const { method, attribute } = compiled.link;

    if (method === "mapping") return mapped(run, subject, compiled, level);
    if (method === "userEntered") return { raw: subject.entered.get(attribute) };
    if (method === "custom") return custom(attribute);
    if (method === "runtime")
      return { whyNot: "It is sourced only when an accumulated range needs it." };

    const after = attribute === NET_ORDER_AMOUNT ? "line and group modifiers" : "list prices";
    return { whyNot: `It is known only once ${after} are.` };
  }

  for (const [code, compiled] of run.requestType.links) {
    const attribute = run.pricing.book.attributes.get(code);
    const { link } = compiled;
    if (!attribute || !levelsOf(link).includes(level)) continue;

    const fact: Fact = { values: [], level, method: link.method };

    try {
      const { raw, source, whyNot } = find(compiled);

      fact.values = toValues(attribute, raw);
      if (source) fact.source = source;
      if (whyNot) fact.whyNot = whyNot;
    } catch (error) {
      messages.push(failureMessage(attribute, error));
      fact.whyNot = "Its source failed.";
    }

    // A line without a value of its own has its order's.
    if (fact.values.length > 0 || !facts.get(code)?.values.length) facts.set(code, fact);

    const isMissing =
      !fact.whyNot && facts.get(code)?.values.length === 0 && levelsOf(link).at(-1) === level;
    if (isMissing && attribute.definition.required) {
      messages.push({
        code: "ATTRIBUTE_REQUIRED",
        attribute: code,
        text: `${attribute.name} is required, and has no value.`,
      });
    }
  }

  return { facts, messages };
}
