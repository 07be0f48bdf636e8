import { and, eq, ne, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { currencyRates, records, sequences } from "@/db/schema/data";
import { limitUses, unitFactors } from "@/db/schema/pricing-data";
import type { Data, DataRecord, Lookup, Store } from "@/lib/engine/model/data";
import { Decimal, sum, toText } from "@/lib/engine/model/decimal";
import { storedInventory } from "../promising/inventory/stored-inventory";
import { isRecord } from "./stored-records";

/** Finds records by key, and each only once. Make a new one for each request. */
export function recordLookup(db: Database): Lookup {
  const found = new Map<string, DataRecord | undefined>();
  const query = db
    .select()
    .from(records)
    .where(isRecord(sql.placeholder("object"), sql.placeholder("key")))
    .prepare();

  return (object, key) => {
    const id = `${object} ${key}`;

    if (!found.has(id)) {
      const row = query.get({ object, key });
      found.set(id, row && { ...row.fields, name: row.name, active: row.active });
    }
    return found.get(id);
  };
}

function storeOn(db: Database): Store {
  return {
    peekSequence: (code) => db.select().from(sequences).where(eq(sequences.code, code)).get()?.next,

    // One statement, so that two processes cannot both read the number before either moves it on.
    drawSequence: (code) =>
      db
        .update(sequences)
        .set({ lastDrawn: sql`next`, next: sql`next + 1` })
        .where(eq(sequences.code, code))
        .returning()
        .get()?.lastDrawn ?? undefined,

    limitUsed(limit, value, exceptOrder = "") {
      const others = and(
        eq(limitUses.limit, limit),
        eq(limitUses.value, value),
        ne(limitUses.order, exceptOrder),
      );
      const uses = db.select({ amount: limitUses.amount }).from(limitUses).where(others).all();
      return toText(sum(uses.map(({ amount }) => Decimal(amount))));
    },

    recordLimitUses(order, uses) {
      db.delete(limitUses).where(eq(limitUses.order, order)).run();
      for (const use of uses)
        db.insert(limitUses)
          .values({ ...use, order })
          .run();
    },
  };
}

/** The database as the engine's data, for one request. */
export function liveData(db: Database): Data {
  return {
    lookup: recordLookup(db),
    rates: db.select().from(currencyRates).all(),
    units: db.select().from(unitFactors).all(),
    store: storeOn(db),
    inventory: storedInventory(db),
  };
}
