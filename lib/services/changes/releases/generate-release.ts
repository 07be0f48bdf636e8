import { z } from "zod";
import type { LogLine } from "@/db/schema/releases";
import { PRICING_PROFILES } from "@/lib/engine/model/pricing";
import type { Setup } from "@/lib/engine/model/setup";
import { countWording, listWording } from "@/lib/engine/model/wording";
import { recordAudit } from "../../core/audit";
import { Refusal, refuse } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import { buildReport } from "../../pricing/setup/build-report";
import { countInForce } from "../../setup/count-in-force";
import { keyOf } from "../../setup/items";
import { kindOf } from "../../setup/kinds";
import type { LoadedSetup } from "../../setup/load-draft";
import { proposalToGenerate, requireApproval } from "./approvals";
import { candidateOf, priceListsOf } from "./candidate";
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

export function compiledLine(setup: Setup): LogLine {
  const { rules, conditions, dependencies, functions } = countInForce(setup);
  const { pricing } = setup;
  const counts = [
    countWording(rules, "rule"),
    countWording(conditions, "condition"),
    countWording(dependencies, "dependency", "dependencies"),
    countWording(functions, "function"),
    countWording(pricing.priceLists.length, "price list"),
    countWording(pricing.modifierLists.flatMap(({ lines }) => lines).length, "modifier"),
  ];
  return info(`Checked and compiled ${listWording(counts)}.`);
}

/** Refuses if a check finds an error or a scenario fails. Otherwise gives their lines for the log. */
function requireChecksPass(caller: Caller, candidate: LoadedSetup, override: string): LogLine[] {
  const { findings, failing, scenarioCount } = readinessOf(caller, candidate);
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

function publish(
  caller: Caller,
  plan: Plan,
  candidate: LoadedSetup,
  note: string,
  checked: LogLine[],
): Generation {
  const isBuild = [...plan.changes, ...plan.takenAlong].some(
    ({ key, item }) =>
      kindOf(item).section === "pricing" || key === keyOf("profile", PRICING_PROFILES.buildOption),
  );
  const log = [
    ...changeLines(caller, plan),
    compiledLine(candidate.setup),
    ...(isBuild ? buildReport(candidate) : []),
    ...checked,
  ];

  const release = storeRelease(caller, candidate.setup, note, priceListsOf(plan));
  return { release, log: [...log, info(`Release ${release} is live.`)] };
}

function failure(caller: Caller, plan: Plan, problems: { text: string }[]): Generation {
  const stays =
    `Nothing was published, and release ${plan.live.release.number} stays live. ` +
    "This part needs other changes in the draft: tick those too, or generate the whole entity or everything.";

  return {
    log: [...changeLines(caller, plan), ...problems.map(({ text }) => error(text)), error(stays)],
  };
}

export const generateRelease = defineService(
  "generate",
  generateSchema,
  (caller, input): Generation => {
    const plan = planGeneration(caller, input.scope);

    requireAsReviewed(plan, input);

    const approval = requireApproval(caller, proposalToGenerate(plan));
    const candidate = candidateOf(caller, plan);

    const generation = candidate.ok
      ? publish(caller, plan, candidate.value, input.note, [
          ...requireChecksPass(caller, candidate.value, input.override),
          ...approval,
        ])
      : failure(caller, plan, candidate.problems);

    storeGeneration(caller, { scope: plan.scopeName, ...generation });
    return generation;
  },
);
