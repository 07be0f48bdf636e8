import { completeDocument } from "@/lib/engine/documents/complete-document";
import type { DocumentRequest, DocumentResult, PartResult } from "@/lib/engine/documents/request";
import type { Context } from "@/lib/engine/model/context";
import type { Data } from "@/lib/engine/model/data";
import type { DocumentType } from "@/lib/engine/model/dictionary";
import type { Values } from "@/lib/engine/model/values";
import type { PricingResult } from "@/lib/engine/pricing/result";
import { previewContext } from "../../core/preview-context";
import { refuse } from "../../core/result";
import type { Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import { loadDraft, type LoadedSetup } from "../../setup/load-draft";
import { requireRelease, type LiveSetup } from "../../setup/load-live";
import { withNames, type NamedSetup } from "../../setup/named-setup";
import { enteredByPeople } from "../past/entered-attributes";
import { findPastDocument, pastStart, type PastStart, type Recorded } from "../past/past-documents";
import { enterAccount, stepFor } from "./apply-edit";
import {
  mapParts,
  settleDocument,
  type DocumentState,
  type Parts,
  type PartStep,
} from "./document-state";
import { fitDocument } from "./fit-document";
import type { PreviewEdit, PreviewRequest } from "./request";
import { BLANK_CONTENT, findSample, type Sample } from "./samples";

export interface Replay {
  named: NamedSetup;
  /** The release that was used, or absent if the draft was. */
  release?: number;
  type: DocumentType;
  name: string;
  context: Context;
  state: DocumentState;
  /** What a past document ended up with. Its lines are in the order that they began in. */
  recorded?: Recorded;
  /** For a recorded call: the release that answered it. */
  answeredBy?: number;
  /** The opportunity that the quote was made from, if it was. */
  opportunity?: PartResult;
  pricing?: PricingResult;
  /** The prices before the last edit, if the lines are still the same ones. */
  pricingBefore?: PricingResult;
  promising?: DocumentResult["promising"];
  /** The calls that an order system would have made for it, in order. */
  requests: DocumentRequest[];
}

type Outcome = Omit<Replay, "named" | "type" | "name" | "context" | "requests">;

export type Start = Pick<Sample, "type" | "name" | "content"> &
  Partial<Pick<PastStart, "day" | "recorded" | "release">>;

/** What is done to a document, on which day and by whom. */
type Story = Pick<PreviewRequest, "edits" | "template" | "context"> & {
  trace?: boolean;
  valuesOnly?: boolean;
  withoutDates?: boolean;
};

export function startOf(caller: Caller, { start, context }: PreviewRequest): Start {
  if ("past" in start) {
    return pastStart(findPastDocument(caller.db, start.past), {
      documentTypes: loadDraft(caller).documentTypes,
      isEntered: enteredByPeople(caller),
      day: context.today,
    });
  }

  return "sample" in start
    ? findSample(caller.db, start.sample)
    : { type: start.blank, name: "a blank document", content: BLANK_CONTENT };
}

/** Nothing for the draft. A recorded call has the release that answered it in place of the live one. */
export function releaseFor(
  caller: Caller,
  { setup }: PreviewRequest,
  start: Start,
): LiveSetup | undefined {
  return setup === "live" ? requireRelease(caller, start.release) : undefined;
}

export function replayPreview(
  caller: Caller,
  request: PreviewRequest,
  edited?: LoadedSetup,
): Replay {
  const start = startOf(caller, request);
  const live = releaseFor(caller, request, start);
  const compiled = edited ?? live ?? loadDraft(caller);

  return {
    ...replayDocument(caller, start, request, compiled, liveData(caller.db)),
    release: live?.release.number,
  };
}

/**
 * Completes the starting document, then makes each edit as an order system would: one call each.
 * Given `allButLast`, the replay of the same story before its last edit, it makes only that edit.
 */
export function replayDocument(
  caller: Caller,
  { content, name, type: code, day, recorded, release: answeredBy }: Start,
  story: Story,
  compiled: LoadedSetup,
  data: Data,
  allButLast?: Replay,
): Replay {
  const runtime = { compiled, data, sandbox: caller.sandbox };

  const type =
    compiled.documentTypes.find((each) => each.code === code) ??
    refuse(
      "UNKNOWN_DOCUMENT_TYPE",
      "",
      "This setup has no such kind of document. If it is new, it is only in the draft.",
    );

  const context = previewContext(caller, story.context, day);
  const common = { type: code, template: story.template, context, trace: story.trace ?? true };

  // The draft and live need not have the same pricing attributes.
  const known = (attributes: Values = {}): Values =>
    Object.fromEntries(
      Object.entries(attributes).filter(([each]) => compiled.pricing.book.attributes.has(each)),
    );

  const toRequest = (step: Parts<PartStep>): Parts<object> =>
    mapParts(
      fitDocument(compiled.catalog, type, step),
      ({ before, values, pinned, redefault, attributes }) => ({
        values,
        pinned,
        redefault,
        attributes: known(attributes),
        previous: before?.values,
        origins: before?.origins,
      }),
    );

  const { edits } = story;
  const requests: DocumentRequest[] = [];

  // No edit depends on a price, so only the last two steps are priced: to show, and to compare.
  function complete(step: Parts<PartStep>, done: number, more: object): DocumentResult {
    const price = !story.valuesOnly && done >= edits.length - 1;
    const request = Object.assign(toRequest(step), common, more, {
      price,
      promise: price && !story.withoutDates && done === edits.length,
    });

    requests.push(request);
    return completeDocument(runtime, request);
  }

  function begin(): Outcome {
    const first = mapParts(content, ({ values, pinned = [], attributes }): PartStep => ({
      values,
      pinned,
      attributes,
    }));
    const asOpportunity = { ...type, header: type.opportunity ?? type.header };

    const from = content.fromOpportunity
      ? {
          header: undefined,
          opportunity: {
            values: fitDocument(compiled.catalog, asOpportunity, first).header.values,
          },
        }
      : {};

    const result = complete(first, 0, from);
    return {
      state: settleDocument(first, result),
      opportunity: result.opportunity,
      pricing: result.pricing,
      promising: result.promising,
    };
  }

  function goOn(before: Outcome, edit: PreviewEdit, done: number): Outcome {
    const step = stepFor(before.state, edit);
    enterAccount(step.header, compiled.catalog.entities.get(type.header), data);

    const result = complete(step, done, { cascade: "cascade" in edit ? edit.cascade : undefined });

    return {
      state: settleDocument(step, result),
      opportunity: before.opportunity,
      pricing: result.pricing,
      promising: result.promising,
      pricingBefore: edit.action === "remove" ? undefined : before.pricing,
    };
  }

  const skipped = allButLast ? edits.length - 1 : 0;
  const outcome = edits
    .slice(skipped)
    .reduce(
      (before, edit, index) => goOn(before, edit, skipped + index + 1),
      allButLast ?? begin(),
    );

  return Object.assign(outcome, {
    named: withNames(caller, compiled, data.lookup),
    type,
    name,
    context,
    recorded,
    answeredBy,
    requests,
  });
}
