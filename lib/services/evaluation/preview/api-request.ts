import { completeDocument } from "@/lib/engine/documents/complete-document";
import type { DocumentRequest, PartResult } from "@/lib/engine/documents/request";
import { isSameJson } from "../../core/same-json";
import { defineService } from "../../core/service";
import { liveData } from "../../data/live-data";
import { loadLive } from "../../setup/load-live";
import { mapParts, type Parts } from "./document-state";
import { enteredOn } from "./entered";
import { replayPreview } from "./replay";
import { previewSchema } from "./request";

function withoutBlanks(part: Record<string, unknown>): object {
  const isBlank = (value: unknown): boolean =>
    value === undefined || (typeof value === "object" && Object.keys(value ?? {}).length === 0);
  return Object.fromEntries(Object.entries(part).filter(([, value]) => !isBlank(value)));
}

function tidy({
  header,
  lines = [],
  payments = [],
  template,
  trace,
  price,
  promise,
  ...rest
}: DocumentRequest): object {
  return withoutBlanks({
    ...rest,
    template: template || undefined,
    header: header && withoutBlanks(header),
    lines: lines.map((line) =>
      withoutBlanks({ ...line, payments: line.payments?.map(withoutBlanks) }),
    ),
    payments: payments.map(withoutBlanks),
  });
}

/**
 * The body of a call to /documents that reproduces a preview on live. Usually it has just the
 * entered values. If the order of the edits mattered, it is the last edit with the document as it
 * was before.
 */
export const apiRequestOf = defineService("read", previewSchema, (caller, request): object => {
  const { state, type, requests } = replayPreview(caller, { ...request, setup: "live" });
  const last = requests.at(-1) as DocumentRequest;
  if (requests.length === 1) return tidy(last);

  const entered = {
    type: type.code,
    template: request.template,
    context: last.context,
    ...mapParts(state, enteredOn),
  };
  const runtime = {
    compiled: loadLive(caller),
    data: liveData(caller.db),
    sandbox: caller.sandbox,
  };

  const valuesOf = (document: Parts<PartResult>): object =>
    mapParts(document, ({ values }) => values);
  const isSame = isSameJson(valuesOf(completeDocument(runtime, entered)), valuesOf(state));

  return tidy(isSame ? entered : last);
});
