import { and, desc, eq, lte } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { generations, releases, releaseSections, sectionDocuments } from "@/db/schema/releases";
import type { CompiledRule } from "@/lib/engine/defaulting/compile/compiled";
import type { Rule } from "@/lib/engine/model/rules";
import type { Setup } from "@/lib/engine/model/setup";
import { definitionOf } from "@/lib/engine/model/sources";
import {
  byName,
  describeDates,
  describeTests,
  listWording,
  type Named,
} from "@/lib/engine/model/wording";
import { describeMoment, now } from "../../core/environment";
import { canonicalJson } from "../../core/same-json";
import { defineQuery } from "../../core/service";
import { sourceText } from "../../evaluation/preview/describe-origin";
import { loadDraft } from "../../setup/load-draft";
import { loadLive, loadRelease } from "../../setup/load-live";
import { withNames, type NamedSetup } from "../../setup/named-setup";

export interface BookRule {
  precedence: number;
  sentence: string;
  /** The release since which it has read as it does, with who published and approved that. */
  published: string;
}

export interface RuleBook {
  /** Absent for the draft. */
  release?: number;
  title: string;
  /** Who published it and when, or when the draft was read. */
  note: string;
  releases: number[];
  entities: Named[];
  chapters: { name: string; attributes: { name: string; rules: BookRule[] }[] }[];
}

/** A rule with its condition's tests, as a change to either changes its sentence. */
function statesOf({ rules, conditions }: Pick<Setup, "rules" | "conditions">): Map<Rule, string> {
  const tests = new Map(conditions.map((each) => [`${each.entity}.${each.code}`, each.tests]));

  return new Map(
    rules.map((rule) => [
      rule,
      canonicalJson([rule, tests.get(`${rule.entity}.${rule.condition}`)]),
    ]),
  );
}

/** For each rule: the first of the releases, unbroken up to `last`, that have it just so. */
function firstReleases(db: Database, setup: Setup, last: number): Map<Rule, number> {
  const sections = db
    .select()
    .from(releaseSections)
    .where(and(eq(releaseSections.section, "defaulting"), lte(releaseSections.release, last)))
    .orderBy(desc(releaseSections.release))
    .all();

  const first = new Map<Rule, number>();
  let open = [...statesOf(setup)];

  for (const [index, { release, hash }] of sections.entries()) {
    if (hash !== sections[index - 1]?.hash) {
      const stored = db
        .select()
        .from(sectionDocuments)
        .where(eq(sectionDocuments.hash, hash))
        .get();
      const states = new Set(stored && statesOf(JSON.parse(stored.document) as Setup).values());

      open = open.filter(([, state]) => states.has(state));
    }

    if (open.length === 0) break;
    for (const [rule] of open) first.set(rule, release);
  }

  return first;
}

function publicationsOf(db: Database): Map<number, string> {
  const rows = db
    .select({ release: releases, log: generations.log })
    .from(releases)
    .leftJoin(generations, eq(generations.release, releases.number))
    .orderBy(desc(releases.number))
    .all();

  return new Map(
    rows.map(({ release: { number, by, at }, log }) => {
      const line = log?.find(({ text }) => text.startsWith("Approved by "));
      const approved = line?.approvals ? `Approved by ${listWording(line.approvals)}.` : line?.text;

      return [
        number,
        `Release ${number}, published by ${by}, ${describeMoment(at)}. ${approved ?? ""}`.trim(),
      ];
    }),
  );
}

function sentenceOf(named: NamedSetup, name: string, { rule, condition }: CompiledRule): string {
  const entity = named.catalog.entities.get(rule.entity);
  const tests = entity && describeTests(named, entity, condition.condition.tests);

  const sources = rule.sources.map((source) => {
    const text = sourceText(named, rule.entity, rule.attribute, source);
    const origin = definitionOf(source).origin(text);

    return source.type === "constant"
      ? text
      : `taken ${origin.charAt(0).toLowerCase()}${origin.slice(1)}`;
  });
  const dates = describeDates(rule);

  return `${tests ? `If ${tests}, then ` : ""}${name} is ${sources.join(", or else ") || "left empty"}.${dates && ` This holds ${dates}.`}`;
}

/** The rules in force in a release, or in the draft, as sentences. */
export const getRuleBook = defineQuery(
  (caller, params: { release?: string; entity?: string }): RuleBook => {
    const live = loadLive(caller);
    const released =
      params.release === "draft"
        ? undefined
        : (loadRelease(caller, Number(params.release) || 0) ?? live);

    const named = withNames(caller, released ?? loadDraft(caller));
    const release = released?.release.number;
    const first = firstReleases(caller.db, named.setup, release ?? live.release.number);
    const publications = publicationsOf(caller.db);

    const entities = [...named.entities.values()].filter(
      ({ entity, order }) => !entity.fixedDefaults && order.some(({ rules }) => rules.length > 0),
    );
    const chosen = entities.filter(({ entity }) => entity.code === params.entity);

    const chapters = (chosen.length > 0 ? chosen : entities).map(({ entity, order }) => ({
      name: entity.name,
      attributes: order
        .map(({ attribute: { name }, rules }) => ({
          name,
          rules: rules
            .filter(({ active }) => active)
            .map((each) => ({
              precedence: each.rule.precedence,
              sentence: sentenceOf(named, name, each),
              published: publications.get(first.get(each.rule) ?? 0) ?? "Not published yet.",
            })),
        }))
        .filter(({ rules }) => rules.length > 0)
        .sort(byName),
    }));

    return {
      release,
      title: release === undefined ? "Rule book of the draft" : `Rule book of release ${release}`,
      note: publications.get(release ?? 0) ?? `The draft as of ${describeMoment(now())}.`,
      releases: [...publications.keys()],
      entities: entities.map(({ entity: { code, name } }) => ({ code, name })),
      chapters,
    };
  },
);
