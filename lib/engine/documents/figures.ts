import { readsOf } from "../defaulting/compile/compiled";
import type { DefaultedRecord } from "../defaulting/default-record";
import type { SlottedAttribute } from "../model/catalog";
import { Decimal, sum } from "../model/decimal";
import { isFigure, type FigureCode } from "../model/figures";
import { perObject } from "../model/remembering";
import { isEmpty, type Value } from "../model/values";
import type { CompiledSetup } from "../runtime";
import { follows, type Reached } from "./cascade";
import { isEntered } from "./origins";
import type { Part } from "./parts";
import type { DocumentResult } from "./request";

export type Figures = Map<SlottedAttribute, Value>;

const readAnywhere = perObject(
  (entities: CompiledSetup["entities"], { pricing }: CompiledSetup) => {
    const paths = [
      ...[...entities.values()].flatMap(({ order }) => order.flatMap(readsOf)),
      ...[...pricing.requestTypes.values()]
        .flatMap(({ links }) => [...links.values()])
        .flatMap(({ rules }) => Object.values(rules).flatMap(({ reads }) => reads)),
    ];

    return [...new Set(paths.map(({ attribute }) => attribute).filter(isFigure))];
  },
);

/** The figures of a header that some rule reads. Others are not worked out, as that takes a run of its own. */
export function figuresRead(compiled: CompiledSetup, header: string): SlottedAttribute[] {
  const attributes = compiled.catalog.entities.get(header)?.attributes;
  return readAnywhere(compiled.entities, compiled).filter(
    (each) => attributes?.[each.slot] === each,
  );
}

export function figuresOf(wanted: SlottedAttribute[], { lines, pricing }: DocumentResult): Figures {
  const quantities = lines.map(({ values: { QUANTITY, LINE_CATEGORY } }) => {
    const quantity = Decimal(typeof QUANTITY === "number" ? QUANTITY : 0);
    return LINE_CATEGORY === "RETURN" ? quantity.abs().neg() : quantity;
  });

  const figures: Record<FigureCode, Value> = {
    LINE_COUNT: lines.length,
    TOTAL_QUANTITY: sum(quantities).toNumber() || 0,
    ORDER_TOTAL: pricing ? Number(pricing.total) : null,
  };

  return new Map(wanted.map((each) => [each, figures[each.code as FigureCode]]));
}

/** A figure that the caller gives stays as given, like any other value. */
export function withoutEntered(figures: Figures, { change, previousOrigins }: Part): Figures {
  const isOpen = (figure: SlottedAttribute): boolean =>
    isEmpty(change.given[figure.slot]) &&
    (!isEntered(previousOrigins.get(figure)) || change.redefault.includes(figure));

  return new Map([...figures].filter(([figure]) => isOpen(figure)));
}

/** Puts figures on a header. In an update, gives the attributes to default again as one has moved. */
export function giveFigures(header: Part, figures: Figures): Reached {
  const { given, previous } = header.change;
  const reached: Reached = new Map();

  for (const [figure, value] of figures) {
    given[figure.slot] = value;
    if (!previous || previous[figure.slot] === value) continue;

    for (const reader of header.compiled.order) {
      const reads = readsOf(reader).some(({ attribute }) => attribute === figure);

      if (reads && follows(header, reader.attribute, "inherited"))
        reached.set(reader.attribute, { from: figure.code });
    }
  }

  return reached;
}

export function markComputed({ origins }: DefaultedRecord, figures: Figures): void {
  for (const [{ slot }, value] of figures)
    origins[slot] = { kind: value === null ? "empty" : "computed" };
}
