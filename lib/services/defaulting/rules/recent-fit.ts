import { and, desc, eq, gt, inArray, sql } from "drizzle-orm";
import { pastDocuments } from "@/db/schema/scenarios";
import { fitOf, readHistory } from "@/lib/engine/learning/history";
import type { DocumentType } from "@/lib/engine/model/dictionary";
import type { Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import { enteredByPeople, NUMBERS } from "../../evaluation/past/entered-attributes";
import { HAS_RECORDED } from "../../evaluation/past/past-documents";
import { pastOrders } from "../../evaluation/past/past-history";
import type { LoadedSetup } from "../../setup/load-draft";

/** Few enough to replay at each pause in typing. */
const MOST_REPLAYED = 250;
const MOST_LOOKED_AT = 10_000;

/** Counts of the latest orders or lines that have the attribute recorded. */
export interface RecentFit {
  recorded: number;
  saved: number;
  /** With the unsaved edit, if there is one. */
  edited?: number;
}

export function recentFit(
  caller: Caller,
  type: DocumentType,
  { entity, attribute }: { entity: string; attribute: string },
  setups: { saved: LoadedSetup; edited: LoadedSetup },
): RecentFit | undefined {
  const { db, sandbox } = caller;
  const { id, content } = pastDocuments;
  if (NUMBERS.includes(attribute)) return undefined;

  const isRecent = gt(id, sql`(select max(id) from past_documents) - ${MOST_LOOKED_AT}`);
  const hasIt = sql`instr(${content}, ${`"${attribute}":`}) > 0`;
  const latest = db
    .select({ id })
    .from(pastDocuments)
    .where(and(isRecent, eq(sql`+${pastDocuments.type}`, type.code), HAS_RECORDED, hasIt))
    .orderBy(desc(id))
    .limit(MOST_REPLAYED);

  const orders = [...pastOrders(caller, inArray(id, latest))];
  const isChosen = enteredByPeople(caller);
  const data = liveData(db);

  function fitOn(compiled: LoadedSetup): ReturnType<typeof fitOf> | undefined {
    const { levels } = readHistory(
      { compiled, data, sandbox },
      type,
      orders,
      (of, code) => !(of === entity && code === attribute) && isChosen(of, code),
    );
    const level = levels.find((each) => each.compiled.entity.code === entity);
    const history = level?.attributes.find((each) => each.attribute.code === attribute);

    return level && history && fitOf(level, history);
  }

  const saved = fitOn(setups.saved);
  if (!saved?.recorded) return undefined;

  return {
    recorded: saved.recorded,
    saved: saved.matched,
    edited: setups.edited === setups.saved ? undefined : fitOn(setups.edited)?.matched,
  };
}
