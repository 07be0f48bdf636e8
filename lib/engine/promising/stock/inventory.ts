import type { z } from "zod";
import { groupBy, joinKeys } from "../../model/collections";
import { parse, ProblemError } from "../../model/problems";
import {
  loadSchema,
  movementSchema,
  stockedSchema,
  type Inventory,
  type InventoryData,
} from "../../model/promising/inventory";

type Finder<Row> = (...keys: string[]) => Row[];

/** Finds rows by some of their fields. The index is built, and a row checked, only when needed. */
function finder<Schema extends z.ZodObject>(
  data: InventoryData,
  list: Exclude<keyof InventoryData, "inventory">,
  schema: Schema,
  fields: (keyof z.input<Schema> & string)[],
): Finder<z.output<Schema>> {
  const rows: readonly Record<string, unknown>[] = data[list] ?? [];
  let index: Map<string, [number, unknown][]> | undefined;

  function read([position, row]: [number, unknown]): z.output<Schema> {
    try {
      return parse(schema, row);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      throw new ProblemError(
        error.problems.map((each) => ({ ...each, path: `data.${list}[${position}].${each.path}` })),
      );
    }
  }

  return (...keys) => {
    index ??= groupBy(rows.entries(), ([, row]) =>
      joinKeys(...fields.map((field) => String(row[field] ?? ""))),
    );
    return index.get(joinKeys(...keys))?.map(read) ?? [];
  };
}

/** For one call, so that the caller may change its rows between calls. */
export function inventoryOf(data: InventoryData): Inventory {
  if (data.inventory) return data.inventory;

  const stocked = finder(data, "stocked", stockedSchema, ["item", "warehouse"]);
  const bookedDemand = finder(data, "demand", movementSchema, ["identifier"]);
  const bookedLoads = finder(data, "loads", loadSchema, ["identifier"]);

  return {
    // Of two rows for one place, the later one stands.
    stocked: (item, warehouse) => stocked(item, warehouse).at(-1),
    supply: finder(data, "supply", movementSchema, ["item", "warehouse"]),
    demand: finder(data, "demand", movementSchema, ["item", "warehouse"]),
    loads: finder(data, "loads", loadSchema, ["kind", "code"]),
    claims: (identifier) => ({ demand: bookedDemand(identifier), loads: bookedLoads(identifier) }),
  };
}
