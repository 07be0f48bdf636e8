import { keyFinder } from "../../data/records/find-key";
import type { ItemKind } from "../../setup/items";
import { loadDraft } from "../../setup/load-draft";
import { withNames } from "../../setup/named-setup";
import { ownershipOf } from "../../setup/revise-draft";
import type { Kind } from "../kind";
import type { ImportPlanner } from "../planner";
import { Revision } from "../revision";
import { conditionRows, CONDITIONS_LAYOUT, planConditions } from "../rules/conditions-sheet";
import {
  DEPENDENCIES_LAYOUT,
  dependencyRows,
  planDependencies,
  planSequences,
  sequenceRows,
  SEQUENCES_LAYOUT,
} from "../rules/other-sheets";
import { planRules, ruleRows, RULES_LAYOUT } from "../rules/rules-sheet";

/** Removes the analysts' own items of a kind that the file leaves out. */
function removeOthers(planner: ImportPlanner, revision: Revision, kind: ItemKind): void {
  for (const [key, item] of planner.named.items) {
    if (item.kind === kind && !ownershipOf(item).seeded && !revision.changes.has(key))
      revision.remove(key);
  }
}

export const rulesKind: Kind = {
  code: "rules",
  name: "Defaulting rules workbook",
  group: "Setup",
  help: "The workbook as exported here, or any of its sheets. A rule has one row for each source. For a new rule, leave Rule Id empty.",
  lands: "draft",
  replaces: "your own rules, conditions and dependencies that its sheets do not have",
  sample: "rules.csv",
  layouts: [RULES_LAYOUT, CONDITIONS_LAYOUT, DEPENDENCIES_LAYOUT, SEQUENCES_LAYOUT],

  plan(planner) {
    const [rules, conditions, dependencies, sequences] = planner.input.tables;
    const revision = new Revision(planner);

    // Conditions first, as the rules may use new ones.
    if (conditions) planConditions(planner, revision, conditions);
    if (rules) planRules(planner, revision, rules);
    if (dependencies) planDependencies(planner, revision, dependencies);
    if (sequences) planSequences(planner, revision, sequences);

    for (const [kind, table] of [
      ["rule", rules],
      ["condition", conditions],
      ["dependency", dependencies],
    ] as const) {
      if (table && planner.options.replace) removeOthers(planner, revision, kind);
    }

    revision.finish();
  },

  rows(caller) {
    const named = withNames(caller, loadDraft(caller));
    const findKeys = keyFinder(caller.db, named);

    return [
      ruleRows(named, findKeys),
      conditionRows(named, findKeys),
      dependencyRows(named),
      sequenceRows(named),
    ];
  },
};
