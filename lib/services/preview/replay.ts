import { completeDocument } from "@/lib/engine/documents/complete-document";
import type { Cascade, PartResult } from "@/lib/engine/documents/request";
import type { DocumentType } from "@/lib/engine/model/dictionary";
import { refuse } from "../core/result";
import type { Caller } from "../core/service";
import { loadDraft } from "../draft/load-draft";
import { liveData } from "../records/live-data";
import { wordsFor, type Words } from "../records/words";
import { loadLive } from "../releases/load-live";
import { BLANK_CONTENT, findSample, type Sample } from "../samples/queries";
import { stepFor } from "./apply-edit";
import {
  mapParts,
  settleDocument,
  type DocumentState,
  type Parts,
  type PartStep,
} from "./document-state";
import { previewContext, type PreviewRequest } from "./request";

export interface Replay {
  words: Words;
  type: DocumentType;
  state: DocumentState;
  /** The opportunity that the quote was made from, if it was. */
  opportunity?: PartResult;
}

function startOf(caller: Caller, { start }: PreviewRequest): Pick<Sample, "type" | "content"> {
  return "sample" in start
    ? findSample(caller.db, start.sample)
    : { type: start.blank, content: BLANK_CONTENT };
}

/** Completes the starting document, then makes each edit as an order system would: one call each. */
export function replay(caller: Caller, request: PreviewRequest): Replay {
  const compiled = request.setup === "live" ? loadLive(caller) : loadDraft(caller);
  const runtime = { compiled, data: liveData(caller.db), sandbox: caller.sandbox };
  const { content, type: code } = startOf(caller, request);

  const type = compiled.setup.documentTypes.find((each) => each.code === code);
  if (!type) refuse("UNKNOWN_DOCUMENT_TYPE", "", "There is no such kind of document.");

  const context = previewContext(caller, request.context);
  const common = { type: code, template: request.template, context, trace: true };

  const toRequest = (step: Parts<PartStep>): Parts<object> =>
    mapParts(step, ({ before, values, pinned, redefault }) => ({
      values,
      pinned,
      redefault,
      previous: before?.values,
      origins: before?.origins,
    }));

  const first = mapParts(content, ({ values, pinned = [] }): PartStep => ({ values, pinned }));
  const from = content.fromOpportunity && {
    header: undefined,
    opportunity: { values: first.header.values },
  };
  const created = completeDocument(runtime, { ...common, ...toRequest(first), ...from });

  const state = request.edits.reduce(
    (before, edit) => {
      const step = stepFor(before, edit);
      const cascade: Cascade | undefined = "cascade" in edit ? edit.cascade : undefined;
      return settleDocument(
        step,
        completeDocument(runtime, { ...common, ...toRequest(step), cascade }),
      );
    },
    settleDocument(first, created),
  );

  return { words: wordsFor(caller, compiled), type, state, opportunity: created.opportunity };
}
