import type { Database } from "@/db/connection";
import { pastDocuments, scenarios } from "@/db/schema/scenarios";
import { SAMPLE_DOCUMENTS, samplePastDocuments, sampleScenarios } from "@/db/seed";
import { completeDocument } from "@/lib/engine/documents/complete-document";
import { addDays } from "@/lib/engine/model/days";
import { moveDate } from "@/lib/engine/model/sources/date-offset";
import { sequencesNow } from "../../changes/scenarios/run-scenario";
import { today } from "../../core/environment";
import type { Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import { loadDraft } from "../../setup/load-draft";

/** The worked examples as scenarios. */
export function seedScenarios(db: Database): void {
  const rows = sampleScenarios(today()).flatMap(
    ({ name, start, today: day = today(), edits = {}, expectations }) => {
      const story = {
        context: { today: day },
        edits: Object.entries(edits).map(([attribute, value]) => ({
          action: "set",
          target: {},
          attribute,
          value,
        })),
      };

      return SAMPLE_DOCUMENTS.filter((sample) => sample.name === start).map(
        ({ type, content }) => ({
          name,
          type,
          content,
          story,
          expectations,
          description: `From the sample ${start}.`,
          sequences: sequencesNow(db),
          sample: true,
        }),
      );
    },
  );

  db.insert(scenarios).values(rows).run();
}

export function seedPastDocuments(caller: Caller): void {
  const runtime = {
    compiled: loadDraft(caller),
    data: liveData(caller.db),
    sandbox: caller.sandbox,
  };

  const documents = samplePastDocuments({
    daysAgo: (count) => addDays(today(), -count),
    workingDaysAfter: (day, amount) => moveDate(day, { amount, unit: "workingDays" }),

    complete: ({ header, lines }, day) =>
      completeDocument(runtime, {
        type: "ORDER",
        context: { today: day },
        promise: false,
        lines,
        header: { values: { ...header.values, ORDER_NUMBER: null } },
      }),
  });

  caller.db.insert(pastDocuments).values(documents).run();
}
