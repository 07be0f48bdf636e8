import { z } from "zod";
import { recordAudit } from "../audit/record-audit";
import { refuse } from "../core/result";
import { defineService } from "../core/service";
import { restoreLines } from "../pricing/price-lines/release-lines";
import { noteSchema } from "./generate-release";
import { loadLive, loadRelease } from "./load-live";
import { storeGeneration, storeRelease } from "./store-release";

const restoreSchema = z.object({
  release: z.int(),
  /** The release that was live when this was decided. */
  live: z.int(),
  note: noteSchema,
});

/** Makes an earlier release live again, as a new one. The draft stays, so no work is lost. */
export const restoreRelease = defineService(
  "generate",
  restoreSchema,
  (caller, input): { release: number } => {
    const live = loadLive(caller).release.number;

    if (live !== input.live)
      refuse("CONFLICT", "", `Release ${live} has gone live meanwhile. Look at it first.`);
    if (live === input.release) refuse("NOTHING_TO_GENERATE", "", "This release is live already.");

    const earlier =
      loadRelease(caller, input.release) ??
      refuse("NOT_FOUND", "", `There is no release ${input.release}.`);
    const release = storeRelease(caller, earlier.setup, input.note, []);
    restoreLines(caller.db, input.release, release);
    recordAudit(caller, {
      subject: `release:${release}`,
      summary: `Restored release ${input.release} as release ${release}`,
    });

    storeGeneration(caller, {
      scope: `Restored from release ${input.release}`,
      release,
      log: [
        {
          level: "info",
          text: `Release ${release} is live, and is the same as release ${input.release}. The draft is unchanged.`,
        },
      ],
    });
    return { release };
  },
);
