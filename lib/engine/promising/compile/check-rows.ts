import { repeats } from "../../model/collections";
import type { Report } from "../../model/problems";
import { identityOf, PROMISING_LISTS, type Promising, type RowOf } from "../../model/promising";
import type { Bill } from "../../model/promising/supply-chain";
import { quote } from "../../model/values";
import type { Indexes } from ".";

const NAMED = {
  calendars: ["UNKNOWN_CALENDAR", "calendar"],
  rules: ["UNKNOWN_ATP_RULE", "ATP rule"],
  resources: ["UNKNOWN_RESOURCE", "resource"],
  suppliers: ["UNKNOWN_SUPPLIER", "supplier"],
} as const;

function checkExists(
  indexes: Indexes,
  list: keyof typeof NAMED,
  code: string | undefined,
  report: Report,
): void {
  const [problem, noun] = NAMED[list];
  if (code !== undefined && !indexes[list].has(code))
    report.add(problem, `There is no ${noun} ${quote(code)}.`);
}

function checkBill(indexes: Indexes, bill: Bill, report: Report): void {
  const { type, model, components, resources } = bill;

  if (type === "configuration" && indexes.bills.get(model ?? "")?.type !== "model")
    report
      .at("model")
      .add(
        "INVALID_VALUE",
        `The configuration ${bill.item} needs a model: an item whose bill is of that type.`,
      );
  if (type !== "configuration" && model !== undefined)
    report.at("model").add("INVALID_VALUE", "Only a configuration has a model.");
  if (type === "kit" && components.length === 0)
    report.at("components").add("INVALID_VALUE", "Add the items that the kit includes.");
  if ((type === "kit" || type === "configuration") && (bill.leadDays > 0 || resources.length > 0))
    report.at("type").add("INVALID_VALUE", `A ${type} has no lead time or resources of its own.`);

  for (const { index } of repeats(components, ({ item }) => item))
    report.at("components", index, "item").add("INVALID_VALUE", "This item is listed twice.");

  resources.forEach(({ resource }, index) =>
    checkExists(indexes, "resources", resource, report.at("resources", index, "resource")),
  );
}

function checkWays(indexes: Indexes, { item, ways }: RowOf<"replenishment">, report: Report): void {
  ways.forEach((way, index) => {
    if (way.type === "buy")
      checkExists(indexes, "suppliers", way.supplier, report.at(index, "supplier"));
    if (way.type === "make" && !indexes.bills.has(item))
      report.at(index, "type").add("INVALID_VALUE", `${item} cannot be made without a bill.`);
  });
}

function checkFamilies({ families }: Promising, report: Report): void {
  const named = families.flatMap(({ item, members }, index) =>
    [item, ...members].map((key) => ({ key, index })),
  );

  for (const { item } of repeats(named, ({ key }) => key))
    report
      .at(item.index, "members")
      .add("INVALID_VALUE", `${item.key} can be in only one family, and only once.`);
}

export function checkRows(setup: Promising, indexes: Indexes, report: Report): void {
  for (const list of PROMISING_LISTS) {
    const rows: RowOf<typeof list>[] = setup[list];

    for (const { item, index } of repeats(rows, (row) => identityOf(list, row)))
      report
        .at(list, index)
        .add("DUPLICATE_CODE", `There are two ${list} for ${identityOf(list, item)}.`);

    rows.forEach((row, index) => {
      if ("calendar" in row)
        checkExists(indexes, "calendars", row.calendar, report.at(list, index, "calendar"));
      if ("rule" in row) checkExists(indexes, "rules", row.rule, report.at(list, index, "rule"));
    });
  }

  setup.substitutes.forEach(({ item, substitute }, index) => {
    if (item === substitute)
      report
        .at("substitutes", index, "substitute")
        .add("INVALID_VALUE", "An item cannot stand in for itself.");
  });

  setup.bills.forEach((bill, index) => checkBill(indexes, bill, report.at("bills", index)));
  setup.replenishment.forEach((row, index) =>
    checkWays(indexes, row, report.at("replenishment", index, "ways")),
  );

  checkFamilies(setup, report.at("families"));
}
