import type { pricingRequests } from "@/db/schema/pricing-data";
import { METHOD_NAMES } from "@/lib/engine/model/pricing/links";
import { attributeName, describeAttributeValue } from "@/lib/engine/model/pricing/wording";
import { matchesSearch } from "@/lib/engine/model/search";
import { describeSource } from "@/lib/engine/model/sources";
import { byName, describeDay } from "@/lib/engine/model/wording";
import type { Fact } from "@/lib/engine/pricing/facts";
import type { FormulaTrace, ModifierVerdict, PricedLine } from "@/lib/engine/pricing/result";
import { describeMoment } from "../../core/environment";
import { slicePage, type Page } from "../../core/paging";
import type { Caller } from "../../core/service";
import { verdictOn, type Judged } from "../../evaluation/pricing/verdicts";
import {
  formatGrandTotal,
  formatRounded,
  formatUnitAmount,
  waterfallOf,
  type WaterfallStep,
} from "../../evaluation/pricing/waterfall";
import { placeHref } from "../../setup/kinds";
import { describePriceLine } from "../../setup/kinds/pricing-wording";
import { loadDraft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { withNames, type NamedSetup } from "../../setup/named-setup";

type KeptRequest = typeof pricingRequests.$inferSelect;

/** Which line is looked at, and which of its modifiers. */
export interface ViewChoice {
  line?: string;
  find?: string;
  lines?: string;
}

export interface AttributeView {
  name: string;
  contextType: string;
  value?: string;
  how: string;
  href: string;
}

export interface LineView {
  index: number;
  waterfall: WaterfallStep[];
  priceLine?: string;
  messages: string[];
  attributes: AttributeView[];
  modifiers: Page<ModifierVerdict & { listName: string }>;
  formulas: FormulaTrace[];
  related: { name: string; lines: string[] }[];
}

export interface RequestView {
  id: number;
  name: string;
  controls: [label: string, value: string][];
  /** Whether the setup is no longer as it was when the call was made. */
  setupChanged: boolean;
  lines: {
    name: string;
    quantity: string;
    listPrice?: string;
    sellingPrice?: string;
    total?: string;
  }[];
  line?: LineView;
  log: string[];
}

const PAGE_SIZE = 20;
const OUTCOME_ORDER = ["applied", "beaten", "notEligible"];

function viewAttribute({ named, controls }: Judged, code: string, fact: Fact): AttributeView {
  const type = named.pricing.requestTypes.get(controls.requestType);
  const target = named.pricingAttributes.get(code);
  const entity = type?.entities[fact.level];

  const source =
    fact.source && entity && target && describeSource(fact.source, { entity, target }, named);
  const how = `${METHOD_NAMES[fact.method]}, ${fact.level} level${source ? `: ${source}` : ""}.`;

  return {
    name: attributeName(named, code),
    contextType: target?.context.type ?? "",
    value: fact.values.length > 0 ? describeAttributeValue(named, code, fact.values) : undefined,
    how: fact.whyNot ?? how,
    href: placeHref({ kind: "link", owner: type?.owner.code, code }),
  };
}

/** Every modifier of the setup that answered, and those that only the draft has. */
function viewModifiers(
  judged: Judged,
  draft: NamedSetup,
  choice: ViewChoice,
): LineView["modifiers"] {
  const keyOf = (list: string, modifier: string): string => `${list} ${modifier}`;
  const all = [...draft.pricing.book.modifiers, ...judged.named.pricing.book.modifiers];
  const traced = new Map(
    judged.line.trace?.modifiers.map((each) => [
      keyOf(each.list, each.modifier),
      OUTCOME_ORDER.indexOf(each.outcome),
    ]),
  );

  const matches = [...new Map(all.map((each) => [keyOf(each.list.code, each.modifier.code), each]))]
    .filter(([, { list, modifier }]) => matchesSearch(choice.find, list.name, modifier.name))
    .sort(
      ([a, first], [b, second]) =>
        (traced.get(a) ?? 2) - (traced.get(b) ?? 2) || byName(first.modifier, second.modifier),
    );

  const page = slicePage(matches, choice.lines, PAGE_SIZE);
  const rows = page.rows.map(([, listed]) => ({
    ...verdictOn(judged, listed),
    listName: listed.list.name,
  }));

  return { ...page, rows };
}

function viewLine(
  judged: Judged,
  draft: NamedSetup,
  { controls }: KeptRequest,
  choice: ViewChoice,
): LineView {
  const { named, line, result } = judged;
  const { facts = {}, formulas = [], modifiers = [], priceLine } = line.trace ?? {};

  return {
    index: result.lines.indexOf(line),
    waterfall: waterfallOf(named, line),
    priceLine: priceLine && describePriceLine(named, line.priceList ?? "", priceLine),
    messages: [...new Set([...result.messages, ...line.messages].map(({ text }) => text))],
    attributes: Object.entries(facts)
      .map(([code, fact]) => viewAttribute(judged, code, fact))
      .sort((a, b) => Number(!a.value) - Number(!b.value) || byName(a, b)),
    modifiers: viewModifiers(judged, draft, choice),
    formulas,
    related: modifiers.flatMap(({ name, relatedLines }) =>
      relatedLines
        ? { name, lines: relatedLines.map((index) => controls.lineNames[index] ?? "") }
        : [],
    ),
  };
}

function viewControls(
  named: NamedSetup,
  { controls, result, at, by }: KeptRequest,
): RequestView["controls"] {
  const { requestType, context, release, commit, roundsEachAdjustment } = controls;
  const type = named.pricing.requestTypes.get(requestType);
  const freight = Number(result.freight)
    ? `, including ${formatRounded(result.freight)} freight`
    : "";

  return [
    ["Request Type", type ? `${requestType}, ${type.type.description}` : requestType],
    ["Transaction Entity", type?.owner.name ?? "Unknown"],
    ["Answered by", release === undefined ? "The draft" : `Release ${release}`],
    ["Asked", `${describeMoment(at)}, by ${by}`],
    ["As of", describeDay(context.today)],
    ["Mode", commit ? "Committed: the order used up its limits" : "Preview: no limit was used up"],
    ["Rounding", roundsEachAdjustment ? "Each adjustment" : "The selling price, once"],
    ["Total", `${formatGrandTotal(result)} ${result.currency ?? ""}${freight}`],
  ];
}

function summarize(line: PricedLine, name = ""): RequestView["lines"][number] {
  const { quantity, listPrice, sellingPrice, total } = line;
  if (sellingPrice === null || total === null) return { name, quantity };

  return {
    name,
    quantity,
    listPrice: listPrice === null ? undefined : formatUnitAmount(listPrice, line),
    sellingPrice: formatUnitAmount(sellingPrice, line),
    total: formatRounded(total),
  };
}

export function viewRequest(caller: Caller, request: KeptRequest, choice: ViewChoice): RequestView {
  const { id, name, controls, result } = request;
  const [draft, live] = [loadDraft(caller), loadLive(caller)];

  const draftWords = withNames(caller, draft);
  const named = controls.release === undefined ? draftWords : withNames(caller, live);
  const line = result.lines[Number(choice.line)] ?? result.lines[0];

  return {
    id,
    name,
    controls: viewControls(named, request),
    setupChanged:
      controls.release === undefined
        ? controls.revision !== draft.revision
        : controls.release !== live.release.number,
    lines: result.lines.map((each, index) => summarize(each, controls.lineNames[index])),
    line: line && viewLine({ named, controls, result, line }, draftWords, request, choice),
    log: result.trace?.log ?? [],
  };
}
