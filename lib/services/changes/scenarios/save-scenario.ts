import { eq } from "drizzle-orm";
import { z } from "zod";
import { scenarios } from "@/db/schema/scenarios";
import { descriptionSchema, nameSchema } from "@/lib/engine/model/common";
import { recordAudit } from "../../core/audit";
import { requireFreeName } from "../../core/naming";
import { previewContext } from "../../core/preview-context";
import { refuse } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import { requireVersion, versionSchema } from "../../core/versions";
import { startOf } from "../../evaluation/preview/replay";
import { previewSchema, targetSchema } from "../../evaluation/preview/request";
import { loadDraft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { measure, replayScenario, runScenario, sequencesNow, type Scenario } from "./run-scenario";

const namedSchema = z.object({ name: nameSchema, description: descriptionSchema });

const watchedSchema = z.object({
  target: targetSchema,
  measure: z.enum(["attribute", "sellingPrice", "shipDate", "total"]),
  attribute: z.string().optional(),
});

export type Watched = z.output<typeof watchedSchema>;

const saveSchema = previewSchema.extend({
  ...namedSchema.shape,
  watched: z.array(watchedSchema).min(1, "Choose at least one value that matters.").max(500),
});

const allNames = ({ db }: Caller): Pick<Scenario, "id" | "name">[] =>
  db.select({ id: scenarios.id, name: scenarios.name }).from(scenarios).all();

/** Saves a preview as a test. The watched values, as they are now, become the expected values. */
export const saveScenario = defineService("edit", saveSchema, (caller, input): { id: number } => {
  const { name, description, edits, template, watched } = input;
  requireFreeName(name, allNames(caller));

  const { type, content, day } = startOf(caller, input);
  const story = { edits, template, context: previewContext(caller, input.context, day) };
  const row = {
    name,
    description,
    type,
    content,
    story,
    sequences: sequencesNow(caller.db),
    sample: false,
  };

  const replay = replayScenario(
    caller,
    input.setup === "live" ? loadLive(caller) : loadDraft(caller),
    row,
  );
  const expectations = watched.map((each) => ({ ...each, value: measure(replay, each) }));
  const after = caller.db
    .insert(scenarios)
    .values({ ...row, expectations })
    .returning()
    .get();

  recordAudit(caller, {
    subject: `scenario:${after.id}`,
    summary: `Added the scenario ${name}`,
    after,
  });
  return { id: after.id };
});

const rowSchema = z.object({ id: z.int(), version: versionSchema.optional() });

function requireScenario({ db }: Caller, { id, version }: z.output<typeof rowSchema>): Scenario {
  const scenario =
    db.select().from(scenarios).where(eq(scenarios.id, id)).get() ??
    refuse("NOT_FOUND", "", "This scenario has been deleted.");

  requireVersion(db, `scenario:${id}`, version, {
    version: scenario.version,
    theirs: scenario.name,
  });
  return scenario;
}

function revise(caller: Caller, before: Scenario, fields: Partial<Scenario>, deed: string): null {
  const after = { ...before, ...fields, version: before.version + 1 };

  caller.db.update(scenarios).set(after).where(eq(scenarios.id, before.id)).run();
  recordAudit(caller, {
    subject: `scenario:${before.id}`,
    summary: `${deed} the scenario ${after.name}`,
    before,
    after,
  });
  return null;
}

export const renameScenario = defineService(
  "edit",
  rowSchema.extend(namedSchema.shape),
  (caller, { name, description, ...row }): null => {
    requireFreeName(
      name,
      allNames(caller).filter(({ id }) => id !== row.id),
    );
    return revise(caller, requireScenario(caller, row), { name, description }, "Changed");
  },
);

/** Makes what the draft gives the expected values. `revision` is the draft's that was looked at. */
export const acceptScenario = defineService(
  "edit",
  rowSchema.extend({ revision: z.int() }),
  (caller, input): null => {
    const draft = loadDraft(caller);
    if (draft.revision !== input.revision)
      refuse("CONFLICT", "", "The draft has changed. Look at the values again.");

    const scenario = requireScenario(caller, input);
    const { outcomes, error } = runScenario(caller, draft, scenario);
    if (error) refuse("INVALID_VALUE", "", `It cannot be run. ${error}`);

    const expectations = outcomes.map(({ actual, passed, ...expectation }) => ({
      ...expectation,
      value: actual,
    }));
    return revise(caller, scenario, { expectations }, "Accepted new values for");
  },
);

export const deleteScenario = defineService("edit", rowSchema, (caller, input): null => {
  const before = requireScenario(caller, input);

  caller.db.delete(scenarios).where(eq(scenarios.id, before.id)).run();
  recordAudit(caller, {
    subject: `scenario:${before.id}`,
    summary: `Deleted the scenario ${before.name}`,
    before,
  });
  return null;
});
