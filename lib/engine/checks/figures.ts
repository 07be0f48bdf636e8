import { readsOf, type CompiledAttribute } from "../defaulting/compile/compiled";
import { figuresRead } from "../documents/figures";
import type { SlottedAttribute } from "../model/catalog";
import { reachable } from "../model/collections";
import type { DocumentType } from "../model/dictionary";
import type { Checked, Finding } from "./finding";

/** What pricing reads on every document, with or without a mapping. */
const PRICED_BY = ["PRICE_LIST", "CURRENCY", "PRICING_DATE", "ITEM", "QUANTITY", "UOM"];

/** The attributes that a list, modifier or formula in use gets its values from. */
function mappedAttributes({ pricing }: Checked, type: DocumentType): SlottedAttribute[] {
  const links = pricing.requestTypes.get(type.requestType ?? "")?.links.values() ?? [];

  return [...links]
    .filter(({ link }) => pricing.usedAttributes().has(link.attribute))
    .flatMap(({ rules }) => Object.values(rules).flatMap(({ reads }) => reads))
    .map(({ attribute }) => attribute);
}

function* checkType(checked: Checked, type: DocumentType): Generator<Finding> {
  const figures = figuresRead(checked, type.header);
  if (figures.length === 0) return;

  const [header = [], line = []] = [type.header, type.line].map(
    (entity = "") => checked.entities.get(entity)?.order,
  );
  const mapped = mappedAttributes(checked, type);

  const readersOf = (read: SlottedAttribute): CompiledAttribute[] =>
    [...header, ...line].filter((each) =>
      readsOf(each).some(({ attribute }) => attribute === read),
    );

  for (const figure of figures) {
    for (const { attribute, rules } of readersOf(figure)) {
      const moved = [
        attribute,
        ...reachable(attribute, (each) => readersOf(each).map((one) => one.attribute)).keys(),
      ];
      const movesPrices = moved.some(
        (each) => PRICED_BY.includes(each.code) || mapped.includes(each),
      );
      const movesLines = line.some((each) => moved.includes(each.attribute));

      const reader = rules.find(
        ({ active, reads }) => active && reads.some((path) => path.attribute === figure),
      );
      if (!reader || !(movesPrices || movesLines)) continue;

      yield {
        code: "FIGURE_LOOP",
        severity: movesPrices && figure.code === "ORDER_TOTAL" ? "warning" : "note",
        place: { kind: "rule", value: reader.rule },
        text: `${attribute.name} depends on ${figure.name}, and ${movesPrices ? "prices" : "lines"} depend on ${attribute.name}. The rule tests ${figure.name} as it is without the rule, and does not test it again.`,
      };
    }
  }
}

export function* checkFigures(checked: Checked): Generator<Finding> {
  for (const type of checked.documentTypes) yield* checkType(checked, type);
}
