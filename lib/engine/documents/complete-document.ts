import { defaultRecord, rulesEnabled, type DefaultedRecord } from "../defaulting/default-record";
import { quickParser, Report } from "../model/problems";
import type { Subject } from "../pricing/order";
import { priceOrder } from "../pricing/price-order";
import { startCall, type Runtime } from "../runtime";
import { changesBelow, reachedBy, type ParentChanges, type Reached } from "./cascade";
import { keepsEnteredValues, noteReplacedValues, pinEnteredValues } from "./entered-values";
import {
  figuresOf,
  figuresRead,
  giveFigures,
  markComputed,
  withoutEntered,
  type Figures,
} from "./figures";
import { followParents } from "./follow-parents";
import { checkModelShipping } from "./model-shipping";
import { headerFromOpportunity } from "./opportunity";
import { restoreOrigins, toPartResult, type Part } from "./parts";
import { checkPriceListCurrency } from "./price-list-currency";
import { promiseLines } from "./promise-lines";
import { readDocument } from "./read-document";
import {
  documentRequestSchema,
  type Cascade,
  type DocumentResult,
  type ParsedDocumentRequest,
  type PartResult,
} from "./request";
import { substituteTerms } from "./substitute-terms";

/** A defaulted header or line, as the parts below it see it. */
interface Parent {
  record: DefaultedRecord;
  changes: ParentChanges;
}

const parseRequest = quickParser(documentRequestSchema);

/**
 * Where rules read a figure such as the total, a trial without it comes first. So the figure never
 * depends on what those rules give, and a document cannot swing between two states.
 */
export function completeDocument(runtime: Runtime, input: unknown): DocumentResult {
  const request = parseRequest(input);
  const { compiled } = runtime;

  const header = compiled.documentTypes.find(({ code }) => code === request.type)?.header ?? "";
  const wanted = request.template || request.opportunity ? [] : figuresRead(compiled, header);
  if (wanted.length === 0) return completeWith(runtime, request, new Map());

  const price = wanted.some(({ code }) => code === "ORDER_TOTAL");
  const trial = completeWith(
    runtime,
    { ...request, price, promise: false, trace: false, commit: false, brief: true },
    new Map(wanted.map((figure) => [figure, null])),
  );

  return completeWith(runtime, request, figuresOf(wanted, trial));
}

function completeWith(
  runtime: Runtime,
  request: ParsedDocumentRequest,
  known: Figures,
): DocumentResult {
  const { catalog } = runtime.compiled;

  const report = new Report();
  const parts = readDocument(runtime.compiled, request, report);
  const call = startCall(runtime, parts.header.compiled.entity, request, report);
  report.throwIfAny();

  const keepsEntered = keepsEnteredValues(catalog, call.context);
  const figures = withoutEntered(known, parts.header);
  const movedByFigures = giveFigures(parts.header, figures);

  function complete(part: Part, parent?: Parent, cascade: Cascade = "inherited"): DefaultedRecord {
    const withoutRules =
      request.template || !rulesEnabled(catalog, part.compiled.entity, call.context);
    const moved = parent ? reachedBy(parent.changes, part, cascade) : movedByFigures;
    const reached: Reached = withoutRules ? new Map() : moved;
    if (keepsEntered) pinEnteredValues(part, reached);

    const options = { call, parent: parent?.record, trace: request.trace, withoutRules };
    const record =
      reached.size > 0
        ? followParents(catalog, part, { reached, cascade }, options)
        : defaultRecord(catalog, part.compiled, part.change, options);

    restoreOrigins(record, part);
    noteReplacedValues(catalog, record, part);
    return record;
  }

  function completePayments(payments: Part[], parent: Parent): PartResult[] {
    return payments.map((payment) => toPartResult(complete(payment, parent), request.brief));
  }

  const opportunity = parts.opportunity && complete(parts.opportunity);
  const record = opportunity
    ? headerFromOpportunity(opportunity, parts.header.compiled.entity)
    : complete(parts.header);
  markComputed(record, figures);

  // Before the lines, so that none of them inherits a price list that is about to go.
  checkPriceListCurrency(record, parts.header, record);
  const header = { record, changes: changesBelow(parts.header, record.row, new Map()) };

  const lines = parts.lines.map((each) => {
    const line = complete(each.line, header, request.cascade);
    checkPriceListCurrency(line, each.line, header.record);

    const above = request.cascade === "none" ? new Map() : header.changes;
    const changes = changesBelow(each.line, line.row, above);
    return {
      line,
      part: each.line,
      payments: completePayments(each.payments, { record: line, changes }),
    };
  });

  const payments = completePayments(parts.payments, header);
  const subjectOf = (frame: DefaultedRecord, { entered }: Part): Subject => ({
    entity: frame.entity,
    frame,
    entered,
  });

  const pricing =
    parts.requestType &&
    priceOrder(runtime.compiled, {
      ...request,
      requestType: parts.requestType,
      header: subjectOf(record, parts.header),
      lines: lines.map(({ line, part }) => subjectOf(line, part)),
    });

  substituteTerms(record, pricing?.substitutions ?? []);
  lines.forEach(({ line }, index) =>
    substituteTerms(line, pricing?.lines[index]?.substitutions ?? []),
  );

  const lineRecords = lines.map(({ line }) => line);
  checkModelShipping(lineRecords);

  // After pricing, which may have substituted the shipping method.
  const isPromised =
    request.promise && !request.template && runtime.compiled.promising.warehouses.size > 0;
  const promising = isPromised && { lines: promiseLines(runtime, record, lineRecords) };

  return {
    type: request.type,
    header: toPartResult(record, request.brief),
    lines: lines.map((each) =>
      Object.assign(toPartResult(each.line, request.brief), { payments: each.payments }),
    ),
    payments,
    ...(opportunity && { opportunity: toPartResult(opportunity, request.brief) }),
    ...(pricing && { pricing }),
    ...(promising && { promising }),
  };
}
