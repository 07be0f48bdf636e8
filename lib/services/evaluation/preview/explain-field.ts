import { z } from "zod";
import { ownReads } from "@/lib/engine/defaulting/compile/compiled";
import type { Origin } from "@/lib/engine/defaulting/result";
import { keepsEnteredValues } from "@/lib/engine/documents/entered-values";
import { isEntered } from "@/lib/engine/documents/origins";
import { own } from "@/lib/engine/model/data";
import { describeValue } from "@/lib/engine/model/wording";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";
import { findItem } from "../../setup/items";
import type { NamedSetup } from "../../setup/named-setup";
import { cachedReplay } from "./cached-replay";
import { partAt, valuesSeenBy, type PartState } from "./document-state";
import { explain, type Explanation } from "./explain";
import { previewSchema, targetSchema } from "./request";
import { entityAt } from "./run-preview";

const fieldSchema = previewSchema.extend({ target: targetSchema, attribute: z.string() });

export interface FieldExplanation extends Explanation {
  /** What its rules read and has changed since, without defaulting it again. */
  stale: string[];
  /** Why no rule was looked at, if the reason lies with this field. */
  whyNoRules?: string;
  /** Whether the profile option Keep Entered Values holds it, as a pin would. */
  isHeldAsEntered: boolean;
}

const WITHOUT_RULES: Partial<Record<Origin["kind"], string>> = {
  entered: "A value that is entered stays as given, so no rule was asked.",
  cascaded: "It was set on the header, and handed down to the lines without asking their rules.",
  opportunity: "It carries over from the opportunity, and cannot be changed.",
};

function whyNoRules(
  named: NamedSetup,
  entity: string,
  code: string,
  { kind }: Origin,
): string | undefined {
  const found = named.entities.get(entity)?.order.find(({ attribute }) => attribute.code === code);
  if (WITHOUT_RULES[kind] || found?.rules.length) return WITHOUT_RULES[kind];

  return `This attribute ${found?.attribute.defaultable ? "has" : "takes"} no rules.`;
}

function staleNotes(named: NamedSetup, entity: string, code: string, part: PartState): string[] {
  const then = valuesSeenBy(part, code);
  if (!part.trace?.[code]?.rules.length) return [];

  return ownReads(named.entities.get(entity), code)
    .filter((read) => then[read.code] !== part.values[read.code])
    .map((read) => {
      const dependency = findItem(named.items, "dependency", entity, read.code, code)?.value;
      const pair = dependency ? "the dependency on it is disabled" : "there is no dependency on it";
      const cause = part.pinned.includes(code)
        ? "this value is pinned"
        : dependency?.enabled
          ? "that did not clear this value"
          : pair;

      return `Its rules ran when ${read.name} was ${describeValue(named, read, then[read.code])}. That has changed since, but ${cause}.`;
    });
}

/** Answers "Why?" for one field of a preview. */
export const explainField = defineService(
  "read",
  fieldSchema,
  (caller, input): FieldExplanation => {
    const { named, type, state, context: asked } = cachedReplay(caller, input);
    const part =
      partAt(state, input.target) ?? refuse("NOT_FOUND", "", "That line is no longer there.");
    const entity = entityAt(type, input.target);

    // A modifier replaces an entered or defaulted value. The rules explain that earlier value.
    const origin = own(part.origins, input.attribute) ?? { kind: "empty" };
    const first = origin.kind === "substituted" ? origin.before.origin : origin;

    const { application } = named.catalog.entities.get(type.header) ?? {};
    const context = { application, ...asked };

    return {
      ...explain(named, entity, input.attribute, part),
      whyNoRules: whyNoRules(named, entity, input.attribute, first),
      isHeldAsEntered: isEntered(first) && keepsEnteredValues(named.catalog, context),
      stale: staleNotes(named, entity, input.attribute, part),
    };
  },
);
