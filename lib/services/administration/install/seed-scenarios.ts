import type { Database } from "@/db/connection";
import { pastDocuments, scenarios } from "@/db/schema/scenarios";
import { SAMPLE_DOCUMENTS, samplePastDocuments, sampleScenarios } from "@/db/seed";
import { sequencesNow } from "../../changes/scenarios/run-scenario";
import { today } from "../../core/environment";

/** The worked examples as scenarios, and past documents to measure a change on. */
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
          ...{ name, type, content, story, expectations },
          description: `From the sample ${start}.`,
          sequences: sequencesNow(db),
          sample: true,
        }),
      );
    },
  );

  db.insert(scenarios).values(rows).run();
  db.insert(pastDocuments).values(samplePastDocuments()).run();
}
