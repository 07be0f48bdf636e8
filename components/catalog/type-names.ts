import type { Catalog } from "@/lib/engine/model/catalog";
import type { Typed, ValueType } from "@/lib/engine/model/values";

export const TYPE_NAMES: Record<ValueType, string> = {
  text: "Text",
  number: "Number",
  date: "Date",
  boolean: "Yes or No",
  reference: "Record",
};

export function typeName(catalog: Catalog, { type, object = "" }: Typed): string {
  const objectName = catalog.objects.get(object)?.name;
  return objectName ? `${objectName} record` : TYPE_NAMES[type];
}
