import type { Database } from "@/db/connection";
import { foldText } from "@/lib/engine/model/wording";
import type { StoredRecord } from "../data/records/stored-records";

export type IncomingRecord = Pick<StoredRecord, "object" | "key" | "name" | "active" | "fields">;

/** With less, a large import writes the same pages of its indexes again and again. In kilobytes. */
const CACHE = 64_000;

/**
 * Puts records in a table of this connection's own, which takes no lock. Gives the function that
 * moves them into the database with one statement, in a fraction of the time.
 */
export function stageRecords(
  { $client: client }: Database,
  all: IncomingRecord[],
  onEach: () => void,
): () => void {
  client.exec(`
    drop table if exists temp.staged_records;
    create temp table staged_records (object, key, name, folded, active, fields);
  `);

  const insert = client.prepare("insert into staged_records values (?, ?, ?, ?, ?, ?)");

  client.transaction(() => {
    for (const { object, key, name, active, fields } of all) {
      onEach();
      insert.run(object, key, name, foldText(name), Number(active), JSON.stringify(fields));
    }
  })();

  return () => {
    const cache = client.pragma("cache_size", { simple: true }) as number;

    client.exec(`
      pragma cache_size = -${CACHE};

      insert into records (object, key, name, folded, active, fields, sample)
      select *, 0 from staged_records where true
      on conflict (object, key) do update set
        name = excluded.name, folded = excluded.folded, active = excluded.active,
        fields = excluded.fields, sample = 0, version = version + 1;

      drop table staged_records;
      pragma cache_size = ${cache};
    `);
  };
}
