import type { CatalogEntity } from "../model/catalog";
import { GeneratedCode } from "../model/generated-code";
import { perObject } from "../model/remembering";

type ToObject = <Item>(bySlot: Item[]) => Record<string, Item>;

// V8 turns an object into a slow hash table if many keys are added singly. Copying a ready object
// avoids that.
function generateBuilder({ attributes }: CatalogEntity): ToObject {
  const code = new GeneratedCode();
  const blank: unknown = JSON.parse(
    JSON.stringify(Object.fromEntries(attributes.map((each) => [each.code, null]))),
  );

  return code.build("bySlot", [
    `const object = { ...${code.constant(blank)} };`,
    ...attributes.map((each) => `object[${code.constant(each.code)}] = bySlot[${each.slot}];`),
    "return object;",
  ]);
}

const builderOf = perObject(generateBuilder);

/** A list in slot order as an object by attribute code. */
export function byAttribute<Item>(entity: CatalogEntity, bySlot: Item[]): Record<string, Item> {
  return builderOf(entity)(bySlot);
}
