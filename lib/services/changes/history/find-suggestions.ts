import { createHash } from "node:crypto";
import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { pastDocuments } from "@/db/schema/scenarios";
import { readHistory, type AttributeTest } from "@/lib/engine/learning/history";
import { LEAST_ORDERS, type Evidence, type Learned } from "@/lib/engine/learning/learn";
import { isLearned, suggest, type Outcome } from "@/lib/engine/learning/suggest";
import { describeValue, percentOf } from "@/lib/engine/model/wording";
import { canonicalJson } from "../../core/same-json";
import { authorize, type Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import {
  attributesCalled,
  enteredByPeople,
  enteredForWantOfRule,
  NUMBERS,
  OWN_DATE,
} from "../../evaluation/past/entered-attributes";
import { findPastDocument, HAS_RECORDED } from "../../evaluation/past/past-documents";
import { pastOrders } from "../../evaluation/past/past-history";
import { loadDraft, type LoadedSetup } from "../../setup/load-draft";
import { withNames, type NamedSetup } from "../../setup/named-setup";
import type { PastOrderLink } from "./fit-tally";
import { fitOptionsSchema } from "./measure-fit";
import { describeSteps, describeTables, type TableView } from "./suggestion-wording";

export const suggestOptionsSchema = fitOptionsSchema.extend({
  /** Attribute codes. Left out, all that were recorded. */
  for: z.array(z.string()).optional(),
  /** No default where the history is split. */
  cautious: z.boolean().default(false),
});

interface Subject {
  entity: string;
  attribute: string;
  entityName: string;
  name: string;
  /** What its evidence counts. */
  noun: "order" | "line";
}

export interface Suggestion
  extends Subject, Pick<Learned, "steps" | "fallsThrough" | "exceptions" | "evidence"> {
  /** The same for as long as the same rule is suggested, whatever its rows. */
  id: string;
  /** Stands for the attribute's rules as they were, which it was measured against. */
  rulesStamp: string;
  needsEntered: string[];
  sentence: string;
  /** From 0 to 1, on the later orders. */
  accuracy: number;
  /** How many corrections it would have saved on those. */
  saves: number;
  /** On how many orders or lines the attribute is empty. They are not counted. */
  empty: number;
  tables: TableView[];
  misses: { order: PastOrderLink; given: string; recorded: string }[];
}

export interface Suggestions {
  orders: number;
  cautious: boolean;
  /** Those that save the most corrections first. */
  suggestions: Suggestion[];
  others: (Subject & { reason: string })[];
}

/** How much of the time goes into replaying the orders, before any search. */
const REPLAY_SHARE = 0.4;

const digestOf = (value: object): string =>
  createHash("sha256").update(canonicalJson(value)).digest("hex").slice(0, 16);

export function rulesStampOf(
  { setup }: LoadedSetup,
  { entity, attribute }: Pick<Subject, "entity" | "attribute">,
): string {
  const rules = setup.rules.filter(
    (rule) => rule.entity === entity && rule.attribute === attribute,
  );
  return digestOf(rules.map(canonicalJson).sort());
}

function subjectOf({ level, history }: Outcome): Subject {
  const { code: entity, name: entityName } = level.compiled.entity;
  return {
    entity,
    entityName,
    attribute: history.attribute.code,
    name: history.attribute.name,
    noun: level.parent ? "line" : "order",
  };
}

function whyNone(whyNot: string, evidence?: Evidence): string {
  if (whyNot === "tooFew")
    return `Fewer than ${LEAST_ORDERS} orders have a value for this attribute. That is too few to learn from.`;
  if (!evidence?.today) return "No rule would be right often enough.";

  return `Nothing clearly beats today’s rules, which are right on ${percentOf(evidence.today, evidence.tested)} of the later orders.`;
}

function suggestionOf(
  caller: Caller,
  named: NamedSetup,
  ids: number[],
  outcome: Outcome,
  learned: Learned,
): Suggestion {
  const { level, history, needsEntered } = outcome;
  const { steps, fallsThrough, exceptions, evidence } = learned;

  const subject = subjectOf(outcome);
  const place = { entity: level.compiled.entity, target: history.attribute };
  const say = (value: unknown): string => describeValue(named, history.attribute, value);

  return {
    ...subject,
    steps,
    fallsThrough,
    exceptions,
    evidence,
    needsEntered,
    id: digestOf([
      subject.entity,
      subject.attribute,
      steps.map((step) => ({ ...step, rows: undefined })),
    ]),
    rulesStamp: rulesStampOf(named, subject),
    sentence: describeSteps(named, place, learned),
    accuracy: evidence.right / evidence.tested,
    saves: evidence.right - evidence.today,
    empty: level.orders.filter((_, row) => history.recorded.codeAt(row) === 0).length,
    tables: describeTables(named, place, steps),
    misses: learned.misses.map(({ order, given, recorded }) => {
      const { id, name } = findPastDocument(caller.db, ids[order] ?? 0);
      return { order: { id, name }, given: say(given), recorded: say(recorded) };
    }),
  };
}

/** Looks for rules that give the recorded values more often than the draft's do. It writes nothing. */
export function findSuggestions(
  caller: Caller,
  options: z.output<typeof suggestOptionsSchema>,
  onProgress: (share: number) => void = () => {},
): Suggestions {
  authorize(caller, "read");

  const draft = loadDraft(caller);
  const runtime = { compiled: draft, data: liveData(caller.db), sandbox: caller.sandbox };
  const named = withNames(caller, draft, runtime.data.lookup);

  const isAsked = options.for && attributesCalled(draft, options.for);
  const isChosen = options.entered
    ? attributesCalled(draft, options.entered)
    : enteredByPeople(caller);
  const isForWant = enteredForWantOfRule(caller);

  const isEntered: AttributeTest = (...address) => isChosen(...address) && !isAsked?.(...address);
  const isOpen: AttributeTest = (...address) =>
    !options.entered && isEntered(...address) && isForWant(...address);
  const isWanted: AttributeTest =
    isAsked ?? ((_, attribute) => ![...NUMBERS, OWN_DATE].includes(attribute));

  const found: Suggestions = { orders: 0, cautious: options.cautious, suggestions: [], others: [] };

  for (const type of draft.documentTypes) {
    const where = and(HAS_RECORDED, eq(pastDocuments.type, type.code));
    const orders = pastOrders(caller, where, (share) => onProgress(share * REPLAY_SHARE));
    const history = readHistory(runtime, type, orders, isEntered);

    const outcomes = suggest(runtime, history, {
      isEntered,
      isOpen,
      isWanted,
      isCautious: options.cautious,
      onProgress: (share) => onProgress(REPLAY_SHARE + share * (1 - REPLAY_SHARE)),
    });

    found.orders += history.ids.length;

    for (const outcome of outcomes) {
      const { verdict } = outcome;

      if (isLearned(verdict))
        found.suggestions.push(suggestionOf(caller, named, history.ids, outcome, verdict));
      else
        found.others.push({
          ...subjectOf(outcome),
          reason: whyNone(verdict.whyNot, verdict.evidence),
        });
    }
  }

  found.suggestions.sort((a, b) => b.saves - a.saves);
  return found;
}
