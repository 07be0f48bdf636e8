import type { SQL } from "drizzle-orm";
import type { PastOrder } from "@/lib/engine/learning/history";
import { previewContext } from "../../core/preview-context";
import type { Caller } from "../../core/service";
import { documentsByDay } from "./past-documents";

/** Past documents as the engine learns from them: oldest first, each as of its own day. */
export function* pastOrders(
  caller: Caller,
  where: SQL | undefined,
  onProgress?: (share: number) => void,
): Generator<PastOrder> {
  const { count, all } = documentsByDay(caller.db, where);
  let done = 0;

  for (const { id, day, content } of all) {
    yield {
      id,
      context: previewContext(caller, {}, day ?? undefined),
      header: content.header.values,
      lines: content.lines.map(({ values }) => values),
    };

    onProgress?.(++done / count);
  }
}
