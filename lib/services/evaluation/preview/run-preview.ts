import { rulesEnabled } from "@/lib/engine/defaulting/default-record";
import type { Origin } from "@/lib/engine/defaulting/result";
import type { PartResult } from "@/lib/engine/documents/request";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import type { DocumentType } from "@/lib/engine/model/dictionary";
import { isFigure } from "@/lib/engine/model/figures";
import type { Value, Values } from "@/lib/engine/model/values";
import { describeValue } from "@/lib/engine/model/wording";
import { defineService, type Caller } from "../../core/service";
import { loadDraft } from "../../setup/load-draft";
import { requireRelease } from "../../setup/load-live";
import type { NamedSetup } from "../../setup/named-setup";
import { getStatus } from "../../setup/status";
import { cachedReplay } from "./cached-replay";
import { describeOrigin } from "./describe-origin";
import { partAt, valuesSeenBy, type Parts, type PartState } from "./document-state";
import { hasDocumentType } from "./fit-document";
import { keepPricing } from "./keep-pricing";
import {
  enteredAttributes,
  linePrice,
  totalsOf,
  type EnteredAttribute,
  type LinePrice,
  type Totals,
} from "./price-view";
import { linePromise, type PromiseView } from "./promise-view";
import { recordedAmount, recordedLines, recordedValue, type RecordedView } from "./recorded-view";
import type { Replay } from "./replay";
import { previewSchema, type PreviewRequest, type Target } from "./request";

export interface FieldView {
  attribute: string;
  value: Value;
  /** The value in words. */
  text: string;
  originKind: Origin["kind"];
  origin: string;
  pinned?: true;
  /** What it was before the last edit, if that moved it. */
  was?: string;
  /** The name of the attribute that it was taken from, if that has changed since. */
  outdatedBy?: string;
  /** What the other of draft and live gives, if that differs. */
  otherwise?: string;
  recorded?: RecordedView;
  messages?: string[];
}

export interface PartView {
  entity: string;
  target: Target;
  fields: FieldView[];
  attributes: EnteredAttribute[];
  /** Only a line has these. */
  price?: LinePrice;
  promise?: PromiseView;
  recorded?: { sellingPrice?: RecordedView; total?: RecordedView };
}

export interface Preview extends Parts<PartView> {
  type: DocumentType;
  /** What the opportunity held beyond the quote's own attributes. */
  opportunity?: { name: string; text: string }[];
  /** Whether the profile option Enable Defaulting Rule has switched the rules off. */
  rulesOff: boolean;
  /** Whether lines get no ship dates, as no warehouse is set up for that. */
  promisesNothing: boolean;
  /** Absent if the document is not priced. */
  totals?: Totals;
  /** For a past document: the day that it is replayed on, and its total before freight. */
  past?: { name: string; day: string; release?: number; total?: RecordedView };
}

export function entityAt(type: DocumentType, { line, payment }: Target): string {
  if (payment === undefined) return line === undefined ? type.header : (type.line ?? "");
  return (line === undefined ? type.payment : type.linePayment) ?? "";
}

function outdatedBy(entity: CatalogEntity, part: PartState, code: string): string | undefined {
  const origin = part.origins[code];
  if (
    origin?.kind !== "defaulted" ||
    origin.source.type !== "relatedRecord" ||
    part.pinned.includes(code)
  )
    return undefined;

  const [start = ""] = origin.source.path.split(".");
  return valuesSeenBy(part, code)[start] === part.values[start]
    ? undefined
    : entity.attributesByCode.get(start)?.name;
}

function fieldsOf(
  named: NamedSetup,
  entityCode: string,
  part: PartState,
  other: PartResult | undefined,
  recorded: Values = {},
): FieldView[] {
  const entity = named.catalog.entities.get(entityCode);
  if (!entity) return [];

  // A figure is worked out only while a rule reads it.
  const shown = entity.attributes.filter(
    (each) => !isFigure(each) || part.values[each.code] !== null,
  );

  return shown.map((attribute) => {
    const { code } = attribute;
    const value = part.values[code] ?? null;
    const origin = part.origins[code] ?? { kind: "empty" };
    const messages = part.messages
      .filter((each) => each.attribute === code)
      .map((each) => each.text);
    const say = (each: unknown): string => describeValue(named, attribute, each);

    const theirs = other && (other.values[code] ?? null);

    return {
      attribute: code,
      value,
      text: value === null ? "" : say(value),
      originKind: origin.kind,
      origin: describeOrigin(named, entity, code, origin),
      pinned: part.pinned.includes(code) || undefined,
      was: Object.hasOwn(part.moved, code) ? say(part.moved[code]) : undefined,
      outdatedBy: outdatedBy(entity, part, code),
      otherwise: other && theirs !== value && !isFigure(attribute) ? say(theirs) : undefined,
      recorded: recordedValue(recorded[code], value, say),
      messages: messages.length > 0 ? messages : undefined,
    };
  });
}

function opportunityFacts({ named, type, opportunity }: Replay): Preview["opportunity"] {
  const header = named.catalog.entities.get(type.header);
  const attributes = named.catalog.entities.get(type.opportunity ?? "")?.attributes ?? [];

  return (
    opportunity &&
    attributes
      .filter(
        ({ code }) => !header?.attributesByCode.has(code) && opportunity.values[code] !== null,
      )
      .map((each) => ({
        name: each.name,
        text: describeValue(named, each, opportunity.values[each.code]),
      }))
  );
}

export function previewOf(caller: Caller, request: PreviewRequest): Preview {
  const shown = cachedReplay(caller, request);
  const { named, type, state, recorded, pricing } = shown;
  const pastLines = recordedLines(recorded, request.edits);

  const setup = request.setup === "live" ? "draft" : "live";
  const isComparable =
    (getStatus(caller).changesNotLive > 0 || shown.answeredBy !== undefined) &&
    hasDocumentType(
      setup === "live" ? requireRelease(caller, shown.answeredBy) : loadDraft(caller),
      type,
    );
  const other = isComparable
    ? cachedReplay(caller, { ...request, setup, trace: false })
    : undefined;

  function view(part: PartState, target: Target, recorded?: Values): PartView {
    const entity = entityAt(type, target);
    return {
      entity,
      target,
      attributes:
        target.payment === undefined
          ? enteredAttributes(shown, target.line === undefined ? "order" : "line", part.attributes)
          : [],
      fields: fieldsOf(named, entity, part, other && partAt(other.state, target), recorded),
    };
  }

  const header = named.catalog.entities.get(type.header);
  const context = { application: header?.application, ...shown.context };

  keepPricing(caller, shown, context);

  return {
    type,
    promisesNothing: named.promising.warehouses.size === 0,
    header: view(state.header, {}, recorded?.header),
    lines: state.lines.map((part, line) => ({
      ...view(part, { line }, pastLines[line]?.values),
      price: linePrice(shown, other, line),
      promise: linePromise(shown, other, line),
      recorded: pastLines[line] && {
        sellingPrice: recordedAmount(
          pastLines[line].sellingPrice,
          pricing?.lines[line]?.sellingPrice,
        ),
        total: recordedAmount(pastLines[line].total, pricing?.lines[line]?.total),
      },
      payments: part.payments.map((each, payment) => view(each, { line, payment })),
    })),
    payments: state.payments.map((part, payment) => view(part, { payment })),
    opportunity: opportunityFacts(shown),
    totals: totalsOf(shown, other),
    past: recorded && {
      name: shown.name,
      day: context.today,
      release: shown.answeredBy,
      total: recordedAmount(recorded.total, pricing?.total),
    },
    rulesOff: header !== undefined && !rulesEnabled(named.catalog, header, context),
  };
}

export const runPreview = defineService("read", previewSchema, previewOf);
