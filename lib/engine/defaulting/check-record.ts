import type { Catalog } from "../model/catalog";
import { findRecord, type RecordSource } from "../model/data";
import { quote, type Typed } from "../model/values";
import type { MessageCode } from "./result";

/** Why a key cannot be trusted: it names no record of the attribute's object, or an inactive one. */
export function recordFault(
  catalog: Catalog,
  data: RecordSource,
  { object }: Typed,
  key: unknown,
): { code: MessageCode; text: string } | undefined {
  if (object === undefined || typeof key !== "string") return undefined;

  const record = findRecord(data, object, key);
  if (record && record.active !== false) return undefined;

  const objectName = catalog.objects.get(object)?.name;

  return record
    ? { code: "INACTIVE_RECORD", text: `${objectName} ${quote(record.name ?? key)} is inactive.` }
    : { code: "UNKNOWN_RECORD", text: `There is no ${objectName} ${quote(key)}.` };
}
