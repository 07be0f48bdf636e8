import { keyFinder } from "../../data/records/find-key";
import type { ItemKind } from "../../setup/items";
import { loadDraft } from "../../setup/load-draft";
import { ownershipOf } from "../../setup/revise-draft";
import { wordsFor } from "../../setup/words";
import type { Job } from "../job";
import type { Kind } from "../kind";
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
function removeOthers(job: Job, revision: Revision, kind: ItemKind): void {
  for (const [key, item] of job.words.items) {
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

  plan(job) {
    const [rules, conditions, dependencies, sequences] = job.input.tables;
    const revision = new Revision(job);

    // Conditions first, as the rules may use new ones.
    if (conditions) planConditions(job, revision, conditions);
    if (rules) planRules(job, revision, rules);
    if (dependencies) planDependencies(job, revision, dependencies);
    if (sequences) planSequences(job, revision, sequences);

    for (const [kind, table] of [
      ["rule", rules],
      ["condition", conditions],
      ["dependency", dependencies],
    ] as const) {
      if (table && job.options.replace) removeOthers(job, revision, kind);
    }

    revision.finish();
  },

  rows(caller) {
    const words = wordsFor(caller, loadDraft(caller));
    const findKeys = keyFinder(caller.db, words);

    return [
      ruleRows(words, findKeys),
      conditionRows(words, findKeys),
      dependencyRows(words),
      sequenceRows(words),
    ];
  },
};
