import { groupBy, joinKeys } from "../engine/model/collections";
import type { Data, DataRecord, Store } from "../engine/model/data";
import type { DataChange, DataList, DataRows } from "../engine/model/data-changes";
import { Decimal, sum, toText } from "../engine/model/decimal";
import { remembering, rememberingPairs } from "../engine/model/remembering";

interface Views {
  rows<List extends DataList>(list: List): DataRows[List][];
  record(object: string, key: string): DataRecord | undefined;
  usesOf(limit: string, value: string): DataRows["limitUses"][];
}

function onlyOnServer(): never {
  throw new Error("A call that commits belongs to the server.");
}

/** A server's data, in memory, as the engine takes it. */
export class DataCopy implements Data {
  private readonly lists = new Map<DataList, Map<string, DataChange>>();
  private views = this.newViews();

  apply(changes: DataChange[], startsOver: boolean): void {
    if (startsOver) this.lists.clear();

    for (const change of changes) {
      const list = this.lists.get(change.list) ?? new Map<string, DataChange>();
      const key = JSON.stringify(change.key);

      if (change.row) list.set(key, change);
      else list.delete(key);

      this.lists.set(change.list, list);
    }

    if (startsOver || changes.length > 0) this.views = this.newViews();
  }

  /** The changes that make this copy from nothing. */
  get all(): DataChange[] {
    return [...this.lists.values()].flatMap((list) => [...list.values()]);
  }

  private row<List extends DataList>(list: List, ...key: string[]): DataRows[List] | undefined {
    return this.lists.get(list)?.get(joinKeys(...key))?.row as DataRows[List] | undefined;
  }

  /** What is worked out on first use, and holds until the next change. */
  private newViews(): Views {
    const rows = remembering((list: DataList) =>
      [...(this.lists.get(list)?.values() ?? [])].map(({ row }) => row),
    ) as Views["rows"];
    let uses: Map<string, DataRows["limitUses"][]> | undefined;

    return {
      rows,

      record: rememberingPairs((object: string, key: string) => {
        const row = this.row("records", object, key);
        return row && Object.assign({}, row.fields, { name: row.name, active: row.active });
      }),

      usesOf(limit, value) {
        uses ??= groupBy(rows("limitUses"), (use) => joinKeys(use.limit, use.value));
        return uses.get(joinKeys(limit, value)) ?? [];
      },
    };
  }

  readonly lookup = (object: string, key: string): DataRecord | undefined =>
    this.views.record(object, key);

  get rates(): Data["rates"] {
    return this.views.rows("rates");
  }

  get units(): Data["units"] {
    return this.views.rows("units");
  }

  readonly store: Store = {
    peekSequence: (code) => this.row("sequences", code)?.next,

    limitUsed: (limit, value, exceptOrder) => {
      const others = this.views.usesOf(limit, value).filter(({ order }) => order !== exceptOrder);
      return toText(sum(others.map(({ amount }) => Decimal(amount))));
    },

    drawSequence: onlyOnServer,
    recordLimitUses: onlyOnServer,
  };
}
