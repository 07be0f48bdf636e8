import { eq } from "drizzle-orm";
import { auditEntries } from "@/db/schema/audit";
import { pastDocuments } from "@/db/schema/scenarios";
import { countRows } from "../../core/paging";
import { defineQuery } from "../../core/service";
import { HAS_RECORDED } from "../../evaluation/past/past-documents";
import { loadDraft } from "../../setup/load-draft";
import type { ImpactReport } from "../impact/measure-impact";
import { dismissed } from "./accept-suggestion";
import { storedAnalysis, type Analysis } from "./analyses";
import { rulesStampOf, type Suggestion, type Suggestions } from "./find-suggestions";
import type { Fit } from "./measure-fit";

export interface HistoryScreen<Result> {
  /** How many past documents have recorded values. */
  orders: number;
  analysis?: Analysis<Result>;
}

export const getFitScreen = defineQuery((caller): HistoryScreen<Fit> => ({
  orders: countRows(caller.db, pastDocuments, HAS_RECORDED),
  analysis: storedAnalysis(caller, "fit"),
}));

/** Without its steps, whose tables can be large. */
export interface SuggestionView extends Omit<Suggestion, "steps"> {
  /** It is `outdated` once the attribute's rules have changed in another way. */
  state: "open" | "accepted" | "dismissed" | "outdated";
}

export type SuggestionsView = Omit<Suggestions, "suggestions"> & { suggestions: SuggestionView[] };

export const getSuggestionsScreen = defineQuery((caller): HistoryScreen<SuggestionsView> => {
  const { db } = caller;
  const analysis = storedAnalysis(caller, "suggestions");
  const { ids } = dismissed.read(db);

  function stateOf(suggestion: Suggestion): SuggestionView["state"] {
    const { id, rulesStamp } = suggestion;
    if (rulesStampOf(loadDraft(caller), suggestion) === rulesStamp)
      return ids.includes(id) ? "dismissed" : "open";

    return countRows(db, auditEntries, eq(auditEntries.subject, `suggestion:${id}`)) > 0
      ? "accepted"
      : "outdated";
  }

  const suggestions = (analysis?.result.suggestions ?? []).map((suggestion) => {
    const { steps, ...view } = suggestion;
    return { ...view, state: stateOf(suggestion) };
  });

  return {
    orders: countRows(db, pastDocuments, HAS_RECORDED),
    analysis: analysis && { ...analysis, result: { ...analysis.result, suggestions } },
  };
});

export const getImpact = defineQuery((caller): Analysis<ImpactReport> | undefined =>
  storedAnalysis(caller, "impact"),
);
