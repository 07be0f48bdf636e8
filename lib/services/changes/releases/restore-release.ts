import { z } from "zod";
import { recordAudit } from "../../core/audit";
import { refuse } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import { loadLive, loadRelease, type LiveSetup } from "../../setup/load-live";
import { restoreLines } from "../../setup/price-lines/release-lines";
import { approve, proposalToRestore, requireApproval } from "./approvals";
import { noteSchema } from "./generate-release";
import { storeGeneration, storeRelease } from "./store-release";

const restoreSchema = z.object({
  release: z.int(),
  /** The release that was live when this was decided. */
  live: z.int(),
  note: noteSchema,
});

function requireRestorable(caller: Caller, input: z.output<typeof restoreSchema>): LiveSetup {
  const live = loadLive(caller).release.number;

  if (live !== input.live)
    refuse("CONFLICT", "", `Release ${live} has gone live meanwhile. Look at it first.`);
  if (live === input.release) refuse("NOTHING_TO_GENERATE", "", "This release is live already.");

  return (
    loadRelease(caller, input.release) ??
    refuse("NOT_FOUND", "", `There is no release ${input.release}.`)
  );
}

export const approveRestore = defineService("generate", restoreSchema, (caller, input): null => {
  requireRestorable(caller, input);
  return approve(
    caller,
    proposalToRestore(input.release, input.live),
    `restoring release ${input.release}`,
  );
});

/** Makes an earlier release live again, as a new one. The draft stays, so no work is lost. */
export const restoreRelease = defineService(
  "generate",
  restoreSchema,
  (caller, input): { release: number } => {
    const earlier = requireRestorable(caller, input);
    const approval = requireApproval(caller, proposalToRestore(input.release, input.live));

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
        ...approval,
        {
          level: "info",
          text: `Release ${release} is live, and is the same as release ${input.release}. The draft is unchanged.`,
        },
      ],
    });
    return { release };
  },
);
