import { byName } from "@/lib/engine/model/wording";
import { defineQuery } from "../../core/service";
import { describeItem, type ItemDescription } from "../../setup/kinds";
import { loadDraft } from "../../setup/load-draft";
import { withNames } from "../../setup/named-setup";
import { describeRun, type ScenarioView } from "./describe-run";
import { runScenarios, type ScenarioRun } from "./run-scenario";

export interface ScenariosScreen {
  scenarios: ScenarioView[];
  /** That of the draft which they ran on. */
  revision: number;
  ruleCount: number;
  /** The enabled rules that give no value in any scenario. */
  unexercised: ItemDescription[];
}

function rulesThatFired({ replay }: ScenarioRun): (string | undefined)[] {
  if (!replay) return [];

  const { header, lines, payments } = replay.state;
  const parts = [header, ...lines, ...payments, ...lines.flatMap((line) => line.payments)];

  return parts
    .flatMap(({ origins }) => Object.values(origins))
    .map((origin) => (origin.kind === "substituted" ? origin.before.origin : origin))
    .map((origin) => (origin.kind === "defaulted" ? origin.rule.id : undefined));
}

/** Runs every scenario on the draft. Those that fail come first. */
export const getScenariosScreen = defineQuery((caller): ScenariosScreen => {
  const named = withNames(caller, loadDraft(caller));
  const runs = runScenarios(caller, named);

  const fired = new Set(runs.flatMap(rulesThatFired));
  const rules = [...named.items.values()]
    .filter((item) => item.kind === "rule")
    .filter(({ value }) => value.enabled);

  return {
    scenarios: runs
      .map(describeRun)
      .sort((a, b) => Number(a.passed) - Number(b.passed) || byName(a, b)),
    revision: loadDraft(caller).revision,
    ruleCount: rules.length,
    unexercised: rules
      .filter(({ value }) => !fired.has(value.id))
      .map((item) => describeItem(named, item))
      .sort((a, b) => a.title.localeCompare(b.title, "en")),
  };
});
