import { groupBy, joinKeys } from "@/lib/engine/model/collections";
import { addDays } from "@/lib/engine/model/days";
import type { Incoming } from "../../data/merge";
import type { ListedLine } from "../merge-lines";

type Dated = Incoming<ListedLine> & { stored?: ListedLine };

const byStart = (a: Dated, b: Dated): number =>
  (a.value.startDate ?? "").localeCompare(b.value.startDate ?? "");

function endOf({ value, stored }: Dated): string | undefined {
  return { ...stored, ...value }.endDate;
}

/**
 * A price history often has only start dates. Then two prices would apply at once, and so neither.
 * This ends each on the day before the next starts, and gives the lines that it has ended.
 */
export function endEarlierPrices(lines: Dated[]): Dated[] {
  const histories = groupBy(lines, ({ value, stored }) => {
    const { list, product, uom, precedence } = { ...stored, ...value };
    return joinKeys(list, product.attribute, String(product.value), uom, String(precedence));
  });

  return [...histories.values()].flatMap((history) => {
    const sorted = history.toSorted(byStart);

    // A price for a season, with an end of its own, does not end the standing price.
    const standing = sorted.findLastIndex((line) => !endOf(line));

    return sorted.slice(0, Math.max(standing, 0)).filter((line, index) => {
      const next = sorted[index + 1];
      const start = next?.value.startDate;
      const wasSo = line.stored && !line.stored.endDate && next?.stored;
      if (endOf(line) || wasSo || !start || start === line.value.startDate) return false;

      line.value = { ...line.value, endDate: addDays(start, -1) };
      return true;
    });
  });
}
