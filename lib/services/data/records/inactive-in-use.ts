import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { records } from "@/db/schema/data";
import { countWording, listWording } from "@/lib/engine/model/wording";
import { setupRecords } from "@/lib/engine/pricing/setup-records";
import { hrefOf } from "@/lib/href";
import type { Caller } from "../../core/service";
import { describeItem, kindOf } from "../../setup/kinds";
import { liveNumber, loadLive } from "../../setup/load-live";
import { withNames, type NamedSetup } from "../../setup/named-setup";
import { itemsNaming } from "../../setup/record-mentions";
import { countReferences, fieldsReferringTo, givesValues, type Use } from "./record-uses";
import { lastRecordChange, recordHref } from "./stored-records";

const MOST_LISTED = 10;
const MOST_USERS = 4;

/** The fields that some live rule takes its value from, as `OBJECT.FIELD`. */
function fieldsGiven({ entities }: NamedSetup): Set<string> {
  const rules = [...entities.values()].flatMap(({ order }) => order.flatMap((each) => each.rules));

  return new Set(
    rules
      .flatMap(({ active, sources }) => (active ? sources : []))
      .flatMap(({ path }) => path?.links.slice(-1) ?? [])
      .map(({ object, field }) => `${object}.${field}`),
  );
}

function inactiveOf(
  db: Database,
  live: NamedSetup,
  object: string,
): (Omit<Use, "detail"> & { key: string })[] {
  const fromSetup = setupRecords(live.setup.pricing, object);

  if (fromSetup)
    return Object.entries(fromSetup).flatMap(([key, { name, active }]) =>
      active === false
        ? { key, title: name, href: hrefOf("/pricing/lists", { selected: key }) }
        : [],
    );

  return db
    .select({ key: records.key, title: records.name })
    .from(records)
    .where(and(eq(records.object, object), eq(records.active, false)))
    .all()
    .map((row) => ({ ...row, href: recordHref(object, row.key) }));
}

function* findAll(caller: Caller): Generator<Use> {
  const { db } = caller;
  const live = withNames(caller, loadLive(caller));
  const given = fieldsGiven(live);

  for (const { code: object, name } of live.setup.objects) {
    const inactive = inactiveOf(db, live, object);
    if (inactive.length === 0) continue;

    const fields = fieldsReferringTo(live, object)
      .filter(({ owner, field }) => given.has(`${owner.code}.${field.code}`))
      .map((reference) => ({ ...reference, counts: countReferences(db, reference) }));

    for (const { key, title, href } of inactive) {
      const users = [
        ...fields.flatMap(({ owner, counts }) =>
          counts.has(key) ? countWording(counts.get(key) ?? 0, `${owner.name} record`) : [],
        ),
        ...itemsNaming(live, { object, key })
          .filter(givesValues)
          .slice(0, MOST_USERS)
          .map((item) => `the ${kindOf(item).label} ${describeItem(live, item).title}`),
      ];

      if (users.length > 0)
        yield { title: `${title} (${name})`, href, detail: `Used by ${listWording(users)}.` };
    }
  }
}

const cache = new WeakMap<Database, { revision: string; found: Use[] }>();

/** The first inactive records that live rules lead to, and so leave an attribute empty. */
export function inactiveInUse(caller: Caller): Use[] {
  const revision = `${liveNumber(caller.db)} ${lastRecordChange(caller.db)}`;
  const cached = cache.get(caller.db);
  if (cached?.revision === revision) return cached.found;

  const found: Use[] = [];
  for (const use of findAll(caller)) if (found.push(use) === MOST_LISTED) break;

  cache.set(caller.db, { revision, found });
  return found;
}
