import { z } from "zod";
import { describeAttributeValue } from "@/lib/engine/model/pricing/wording";
import type { Fact } from "@/lib/engine/pricing/facts";
import { defineService } from "../../core/service";
import { replayPreview } from "../../evaluation/preview/replay";
import { previewSchema } from "../../evaluation/preview/request";
import { lineNames } from "../../evaluation/pricing/keep-request";
import { compileWithChanges } from "../../setup/check-change";
import { loadDraft } from "../../setup/load-draft";
import { linkEdit, linkInputSchema } from "./save-link";

const trialSchema = z.object({ sample: z.int(), link: linkInputSchema });

/** The value that the attribute gets on the header, or on one line. */
export interface TriedValue {
  where: string;
  value?: string;
  whyNot?: string;
}

/** Sources one attribute on a sample, with its link as it stands in the editor. */
export const tryLink = defineService(
  "read",
  trialSchema,
  (caller, { sample, link }): TriedValue[] => {
    const draft = loadDraft(caller);
    const { key, item } = linkEdit(draft, link);
    const edited = compileWithChanges(draft, new Map([[key, item]]), caller.sandbox);

    // A link is mostly tried before anything uses it.
    const mappingAll = { ...edited, pricing: { ...edited.pricing, mapsOnlyUsed: false } };
    const { named, pricing, state } = replayPreview(
      caller,
      previewSchema.parse({ start: { sample } }),
      mappingAll,
    );

    function tried(
      where: string,
      fact: Fact | undefined,
      messages: { attribute?: string; text: string }[] = [],
    ): TriedValue {
      const value = fact?.values.length
        ? describeAttributeValue(named, link.attribute, fact.values)
        : undefined;
      return {
        where,
        value,
        whyNot:
          messages.find(({ attribute }) => attribute === link.attribute)?.text ?? fact?.whyNot,
      };
    }

    const order =
      link.level === "line"
        ? []
        : [tried("Order", pricing?.trace?.facts[link.attribute], pricing?.messages)];
    const names = link.level === "order" ? [] : lineNames(named, state.lines).slice(0, 5);

    return [
      ...order,
      ...names.map((name, index) =>
        tried(
          name,
          pricing?.lines[index]?.trace?.facts[link.attribute],
          pricing?.lines[index]?.messages,
        ),
      ),
    ];
  },
);
