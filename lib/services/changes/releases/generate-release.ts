import { z } from "zod";
import type { LogLine } from "@/db/schema/releases";
import { PRICING_PROFILES } from "@/lib/engine/model/pricing";
import { ProblemError } from "@/lib/engine/model/problems";
import type { Setup } from "@/lib/engine/model/setup";
import { countWording, listWording } from "@/lib/engine/model/wording";
import { recordAudit } from "../../core/audit";
import { Refusal, refuse } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import { buildReport } from "../../pricing/setup/build-report";
import { compileWithChanges } from "../../setup/check-change";
import { keyOf } from "../../setup/items";
import { kindOf } from "../../setup/kinds";
import { loadSetup } from "../../setup/load-draft";
import { storedLines } from "../../setup/price-lines/stored-lines";
import { proposalToGenerate, requireApproval } from "./approvals";
import { priceListsOf } from "./candidate";
import { describeChanges } from "./changes";
import { planGeneration, requireAsReviewed, scopeSchema, type Plan } from "./plan";
import { readinessOf } from "./readiness";
import { storeGeneration, storeRelease } from "./store-release";

export const noteSchema = z
  .string()
  .trim()
  .max(500, "Shorten this to 500 characters or fewer.")
  .default("");

const generateSchema = z.object({
  scope: scopeSchema.default({}),
  note: noteSchema,
  /** Why to generate although scenarios fail. */
  override: noteSchema,
  /** The draft's revision, and the release that was live, when the changes were reviewed. */
  revision: z.int().optional(),
  release: z.int().optional(),
});

export interface Generation {
  /** Absent if the run failed, in which case the log says why. */
  release?: number;
  log: LogLine[];
}

const info = (text: string): LogLine => ({ level: "info", text });
const warning = (text: string): LogLine => ({ level: "warning", text });
const error = (text: string): LogLine => ({ level: "error", text });

export function compiledLine({
  rules,
  conditions,
  dependencies,
  functions,
  pricing,
}: Setup): LogLine {
  const counts = [
    countWording(rules.length, "rule"),
    countWording(conditions.filter(({ tests }) => tests.length > 0).length, "condition"),
    countWording(dependencies.length, "dependency", "dependencies"),
    countWording(functions.length, "function"),
    countWording(pricing.priceLists.length, "price list"),
    countWording(pricing.modifierLists.flatMap(({ lines }) => lines).length, "modifier"),
  ];
  return info(`Checked and compiled ${listWording(counts)}.`);
}

/** Refuses what a check or a scenario stands against, and otherwise says what they found. */
function requireChecksPass(caller: Caller, plan: Plan, override: string): LogLine[] {
  const readiness = readinessOf(caller, plan);
  if (!readiness) return [];

  const { findings, failing, scenarioCount } = readiness;
  const errors = findings.filter(({ severity }) => severity === "error");
  const failed = `${countWording(failing.length, "scenario fails", "scenarios fail")}: ${listWording(failing.map(({ name }) => name))}.`;

  if (errors.length > 0)
    throw new Refusal(
      errors.map(({ title, text }) => ({
        code: "CHECK_FAILED",
        path: "",
        text: `${title}: ${text}`,
      })),
    );
  if (failing.length > 0 && !override)
    refuse(
      "SCENARIO_FAILED",
      "override",
      `${failed} Accept the new values under Scenarios, or say why this should go live regardless.`,
    );

  if (failing.length > 0)
    recordAudit(caller, {
      subject: "scenarios",
      summary: `Overrode ${countWording(failing.length, "failing scenario")}: ${override}`,
    });

  return [
    // The build's own report tells of attributes that are not mapped.
    ...findings
      .filter(({ code }) => code !== "NOT_MAPPED")
      .map(({ title, text }) => warning(`${title}: ${text}`)),
    failing.length > 0
      ? warning(`${failed} Generated regardless: ${override}`)
      : info(`${countWording(scenarioCount, "scenario")} passed.`),
  ];
}

/** A log is kept for good, and an import can make thousands of changes. */
const MOST_LOGGED = 200;

function changeLines(caller: Caller, { changes, takenAlong }: Plan): LogLine[] {
  const { rows, total } = describeChanges(caller, [...changes, ...takenAlong], "1", MOST_LOGGED);

  const lines = rows.map(({ deed, kind, title, alsoAffects }) => {
    const along = alsoAffects ? ", taken along" : "";
    const also = alsoAffects?.length ? ` It also affects ${listWording(alsoAffects)}.` : "";

    return info(`${deed} the ${kind} ${title}${along}.${also}`);
  });
  const more = countWording(total - rows.length, "more change");

  return total > rows.length ? [...lines, info(`Compare Releases lists ${more}.`)] : lines;
}

function publish(caller: Caller, plan: Plan, note: string, checked: LogLine[]): Generation {
  const log = changeLines(caller, plan);

  try {
    const { setup } = compileWithChanges(plan.live, plan.items, caller.sandbox);
    const all = [...plan.changes, ...plan.takenAlong];
    const release = storeRelease(caller, setup, note, priceListsOf(plan));

    const isBuild = all.some(
      ({ key, item }) =>
        kindOf(item).section === "pricing" ||
        key === keyOf("profile", PRICING_PROFILES.buildOption),
    );
    const report = isBuild
      ? buildReport(loadSetup(setup, caller.sandbox, storedLines(caller.db, release)))
      : [];

    return {
      release,
      log: [
        ...log,
        compiledLine(setup),
        ...report,
        ...checked,
        info(`Release ${release} is live.`),
      ],
    };
  } catch (thrown) {
    if (!(thrown instanceof ProblemError)) throw thrown;

    const stays =
      `Nothing was published, and release ${plan.live.release.number} stays live. ` +
      "This part needs other changes in the draft: generate the whole entity, or everything.";
    return { log: [...log, ...thrown.problems.map(({ text }) => error(text)), error(stays)] };
  }
}

export const generateRelease = defineService(
  "generate",
  generateSchema,
  (caller, input): Generation => {
    const plan = planGeneration(caller, input.scope);

    requireAsReviewed(plan, input);

    const approval = requireApproval(caller, proposalToGenerate(plan));
    const generation = publish(caller, plan, input.note, [
      ...requireChecksPass(caller, plan, input.override),
      ...approval,
    ]);
    storeGeneration(caller, { scope: plan.scopeName, ...generation });
    return generation;
  },
);
