import { z } from "zod";
import type { Origin } from "@/lib/engine/defaulting/result";
import type { PartResult } from "@/lib/engine/documents/request";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import type { Values } from "@/lib/engine/model/values";
import { describeValue, type Named } from "@/lib/engine/model/wording";
import { toResult } from "../../core/result";
import { authorize, type Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import {
  attributesCalled,
  enteredByPeople,
  NUMBERS,
  OWN_DATE,
} from "../../evaluation/past/entered-attributes";
import {
  documentsByDay,
  HAS_RECORDED,
  pastStart,
  type PastStart,
} from "../../evaluation/past/past-documents";
import { formatRecorded, isAsRecorded } from "../../evaluation/past/recorded-amounts";
import { describeOrigin } from "../../evaluation/preview/describe-origin";
import { replayDocument, type Replay } from "../../evaluation/preview/replay";
import { differences } from "../../setup/differences";
import { conditionName } from "../../setup/kinds/defaulting";
import { loadDraft, type LoadedSetup } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import type { NamedSetup } from "../../setup/named-setup";
import { FitTally, type AttributeFit, type Observation, type Tally } from "./fit-tally";

export const fitOptionsSchema = z.object({
  /** Attribute codes, in place of the saved choice of what people enter. */
  entered: z.array(z.string()).optional(),
});

export interface Fit extends Tally {
  orders: number;
  /** How many could not be replayed, and why the first could not. */
  skipped: { count: number; reason?: string };
  /** Those with the most misses first. */
  attributes: AttributeFit[];
}

const AMOUNTS = [
  { field: "sellingPrice", code: "SELLING_PRICE", name: "Selling Price" },
  { field: "total", code: "LINE_TOTAL", name: "Line Total" },
] as const;

type Seen = Pick<Observation, "order" | "month">;

function sourceOf(
  named: NamedSetup,
  entity: CatalogEntity,
  code: string,
  origin: Origin = { kind: "empty" },
): Observation["source"] {
  if (origin.kind === "substituted") return { text: `Substituted by the modifier ${origin.name}` };

  const text = describeOrigin(named, entity, code, origin);
  if (origin.kind !== "defaulted") return { text };

  const { id, precedence, condition } = origin.rule;
  return {
    rule: id,
    text: `Rule ${precedence}, ${conditionName(named, entity.code, condition)}: ${text}`,
  };
}

class FitCounter {
  readonly tallies = new Map<string, FitTally>();

  private tallyOf(entity: CatalogEntity, { code, name }: Named, isAmount: boolean): FitTally {
    const key = `${entity.code} ${code} ${isAmount}`;
    const tally =
      this.tallies.get(key) ??
      new FitTally({
        entity: entity.code,
        entityName: entity.name,
        attribute: code,
        name,
        isAmount,
      });

    this.tallies.set(key, tally);
    return tally;
  }

  private addValues(
    seen: Seen,
    named: NamedSetup,
    entityCode: string,
    recorded: Values,
    draft?: PartResult,
    live?: PartResult,
  ): void {
    const entity = named.catalog.entities.get(entityCode);

    for (const [code, value] of Object.entries(recorded)) {
      const attribute = entity?.attributesByCode.get(code);

      // No rule could give an old order its number, and its date is the day of the replay.
      if (
        !entity ||
        !attribute?.defaultable ||
        value === null ||
        [...NUMBERS, OWN_DATE].includes(code)
      )
        continue;

      const given = draft?.values[code] ?? null;

      this.tallyOf(entity, attribute, false).add({
        ...seen,
        isMatch: given === value,
        isLiveMatch: live?.values[code] === value,
        source: sourceOf(named, entity, code, draft?.origins[code]),
        describe: () => [
          describeValue(named, attribute, given),
          describeValue(named, attribute, value),
        ],
      });
    }
  }

  private addAmounts(seen: Seen, draft: Replay, live: Replay | undefined, index: number): void {
    const entity = draft.named.catalog.entities.get(draft.type.line ?? "");
    const priced = draft.pricing?.lines[index];
    const list = draft.named.pricing.book.priceLists.get(priced?.priceList ?? "");
    const text = [
      list?.name ?? "No price",
      ...(priced?.adjustments ?? [])
        .filter(({ type }) => type !== "freight")
        .map(({ name }) => name),
    ].join(", ");

    for (const amount of AMOUNTS) {
      const recorded = draft.recorded?.lines[index]?.[amount.field];
      if (!entity || recorded === undefined) continue;

      const given = priced?.[amount.field];

      this.tallyOf(entity, amount, true).add({
        ...seen,
        isMatch: isAsRecorded(recorded, given),
        isLiveMatch: isAsRecorded(recorded, live?.pricing?.lines[index]?.[amount.field]),
        source: { text },
        describe: () => [given ? formatRecorded(given) : "no price", formatRecorded(recorded)],
      });
    }
  }

  add(seen: Seen, { recorded }: PastStart, draft: Replay, live: Replay | undefined): void {
    const { named, type, state } = draft;

    this.addValues(seen, named, type.header, recorded.header, state.header, live?.state.header);

    recorded.lines.forEach(({ values }, index) => {
      this.addValues(
        seen,
        named,
        type.line ?? "",
        values,
        state.lines[index],
        live?.state.lines[index],
      );
      this.addAmounts(seen, draft, live, index);
    });
  }
}

/** Replays every order that has recorded values, and counts how often the draft and live give those. */
export function measureFit(
  caller: Caller,
  { entered }: z.output<typeof fitOptionsSchema>,
  onProgress: (share: number) => void = () => {},
): Fit {
  authorize(caller, "read");

  const [draft, live] = [loadDraft(caller), loadLive(caller)];
  const isAllLive = differences(caller).length === 0;
  const isEntered = entered ? attributesCalled(draft, entered) : enteredByPeople(caller);

  const documents = documentsByDay(caller.db, HAS_RECORDED);
  const data = liveData(caller.db);
  const counter = new FitCounter();
  const skipped: Fit["skipped"] = { count: 0 };
  let done = 0;

  for (const document of documents.all) {
    const start = pastStart(document, { documentTypes: draft.documentTypes, isEntered });
    const story = {
      edits: [],
      template: false,
      context: {},
      trace: false,
      withoutDates: true,
      valuesOnly: start.content.lines.length === 0,
    };
    const replay = (setup: LoadedSetup): ReturnType<typeof toResult<Replay>> =>
      toResult(() => replayDocument(caller, start, story, setup, data));

    const onDraft = replay(draft);
    const onLive = isAllLive ? onDraft : replay(live);
    const seen = {
      order: { id: document.id, name: document.name },
      month: document.day?.slice(0, 7),
    };

    if (onDraft.ok) counter.add(seen, start, onDraft.value, onLive.ok ? onLive.value : undefined);
    else if (skipped.count++ === 0)
      skipped.reason = `${document.name}: ${onDraft.problems[0]?.text}`;

    onProgress(++done / documents.count);
  }

  const attributes = [...counter.tallies.values()]
    .map(({ result }) => result)
    .sort((a, b) => b.recorded - b.matched - (a.recorded - a.matched));
  const sum = (field: keyof Tally): number =>
    attributes.reduce((total, each) => total + each[field], 0);

  return {
    orders: documents.count,
    skipped,
    attributes,
    recorded: sum("recorded"),
    matched: sum("matched"),
  };
}
