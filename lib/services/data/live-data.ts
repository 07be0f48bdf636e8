import { and, eq, ne, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { currencyRates, sequences } from "@/db/schema/data";
import { limitUses, unitFactors } from "@/db/schema/pricing-data";
import { perDatabase, placeholders } from "@/db/statements";
import { perRevision } from "@/db/transactions";
import type { Data, Store } from "@/lib/engine/model/data";
import { Decimal, sum, toText } from "@/lib/engine/model/decimal";
import { recordLookup } from "../setup/record-lookup";
import { rememberedInventory } from "./inventory/stored-inventory";

const queries = perDatabase((db) => {
  const { code, limit, value, exceptOrder } = placeholders("code", "limit", "value", "exceptOrder");
  const byOthers = and(
    eq(limitUses.limit, limit),
    eq(limitUses.value, value),
    ne(limitUses.order, exceptOrder),
  );

  return {
    sequence: db.select().from(sequences).where(eq(sequences.code, code)).prepare(),
    limitUses: db.select({ amount: limitUses.amount }).from(limitUses).where(byOthers).prepare(),
    rates: db.select().from(currencyRates).prepare(),
    units: db.select().from(unitFactors).prepare(),
  };
});

function storeOn(db: Database): Store {
  return {
    peekSequence: (code) => queries(db).sequence.get({ code })?.next,

    // One statement, so that two processes cannot both read the number before either moves it on.
    drawSequence: (code) =>
      db
        .update(sequences)
        .set({ lastDrawn: sql`next`, next: sql`next + 1` })
        .where(eq(sequences.code, code))
        .returning()
        .get()?.lastDrawn ?? undefined,

    limitUsed(limit, value, exceptOrder = "") {
      const uses = queries(db).limitUses.all({ limit, value, exceptOrder });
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

/** What no call changes, so that one call after another finds it ready. */
const referenceData = perRevision(
  (db): Pick<Data, "lookup" | "rates" | "units"> => {
    let rates: Data["rates"];
    let units: Data["units"];

    return {
      lookup: recordLookup(db),
      // Years of daily rates are many rows, and most calls need none.
      get rates() {
        return (rates ??= queries(db).rates.all());
      },
      get units() {
        return (units ??= queries(db).units.all());
      },
    };
  },
  { exceptCalls: true },
);

/** The database as the engine's data, for one request. */
export function liveData(db: Database): Data {
  const reference = referenceData(db);

  return {
    lookup: reference.lookup,
    get rates() {
      return reference.rates;
    },
    get units() {
      return reference.units;
    },
    store: storeOn(db),
    inventory: rememberedInventory(db),
  };
}
