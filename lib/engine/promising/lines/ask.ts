import { groupBy } from "../../model/collections";
import { toDay, type Day } from "../../model/days";
import { Decimal } from "../../model/decimal";
import { keyFrom, type AtpLine } from "../request";
import type { Run } from "../run";

export interface NumberedLine {
  index: number;
  line: AtpLine;
}

/** What is promised as one unit: a line, or a model with the lines of its options. */
export interface Ask extends NumberedLine {
  item: string;
  quantity: Decimal;
  options: NumberedLine[];
  isModel: boolean;
  /** A kit whose included items are lines of the request, and are checked there. */
  isExploded: boolean;
  /** Whether `requested` and `latest` are days of arrival. */
  isArrival: boolean;
  requested: Day;
  latest: Day;
}

/** Asks that succeed or fail together. A line that is in no set is a group of its own. */
export interface Group {
  set?: "ship" | "arrival";
  name?: string;
  asks: Ask[];
}

/** The identifier of the model that a line is an option of. */
export function modelOf({ ato_model_line_id, identifier }: AtpLine): string | undefined {
  const model = keyFrom(ato_model_line_id);
  return model === keyFrom(identifier) ? undefined : model;
}

function topModelOf({ top_model_line_id, identifier }: AtpLine): string | undefined {
  const top = keyFrom(top_model_line_id);
  return top === keyFrom(identifier) ? undefined : top;
}

export function groupsOf({ setup }: Run, lines: NumberedLine[]): Group[] {
  const byModel = groupBy(lines, ({ line }) => modelOf(line));
  const own = byModel.get(undefined) ?? [];
  const tops = new Set(own.flatMap(({ line }) => topModelOf(line) ?? []));

  const asks = own.map(({ index, line }): Ask => {
    const item = String(line.inventory_item_id);
    const identifier = keyFrom(line.identifier) ?? "";
    const type = setup.bills.get(item)?.type;
    const options = byModel.get(identifier) ?? [];
    const requested = toDay(line.requested_ship_date ?? line.requested_arrival_date ?? "");

    // A line that joins a set must keep the set's date, which is the one it asks for.
    const acceptable = line.part_of_set === "Y" ? undefined : line.latest_acceptable_date;

    return {
      index,
      line,
      item,
      options,
      requested,
      quantity: Decimal(line.quantity_ordered),
      isModel: type === "model" || options.length > 0,
      isExploded: type === "kit" && tops.has(identifier) && line.included_item_flag !== 3,
      isArrival: Boolean(line.requested_arrival_date),
      latest: Math.max(requested, acceptable ? toDay(acceptable) : requested),
    };
  });

  function setOf({ line }: Ask): Omit<Group, "asks"> | undefined {
    const top = topModelOf(line) ?? keyFrom(line.identifier) ?? "";

    if (line.ship_set_name) return { set: "ship", name: line.ship_set_name };
    if (line.arrival_set_name) return { set: "arrival", name: line.arrival_set_name };
    return tops.has(top) ? { set: "ship", name: `Kit of line ${top}` } : undefined;
  }

  const groups = groupBy(asks, (ask) => JSON.stringify(setOf(ask) ?? ask.index));
  return [...groups.values()].map((members) => ({
    ...(members[0] && setOf(members[0])),
    asks: members,
  }));
}
