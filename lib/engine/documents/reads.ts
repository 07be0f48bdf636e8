import {
  readsOf,
  type CompiledAttribute,
  type CompiledEntity,
} from "../defaulting/compile/compiled";
import type { SlottedAttribute } from "../model/catalog";
import { pathStart } from "../model/paths";
import { perObject } from "../model/remembering";

/** What the active rules of an attribute read, in a condition or a source, used or not. */
export interface AttributeReads {
  compiled: CompiledAttribute;
  /** On its parents, as `PARENT.ORDER_TYPE`. */
  above: string[];
  /** On its own record, and defaulted before it. */
  earlier: SlottedAttribute[];
  /** On its own record, and defaulted after it, as only happens in a circle. */
  later: SlottedAttribute[];
}

/** In defaulting order. */
export const readsByAttribute = perObject((entity: CompiledEntity): AttributeReads[] => {
  const order = entity.order.map(({ attribute }) => attribute);

  return entity.order.map((compiled, position) => {
    const paths = readsOf(compiled);
    const isRead = (attribute: SlottedAttribute): boolean =>
      paths.some((path) => path.depth === 0 && path.attribute === attribute);

    return {
      compiled,
      above: [...new Set(paths.filter(({ depth }) => depth > 0).map(pathStart))],
      earlier: order.slice(0, position).filter(isRead),
      later: order.slice(position + 1).filter(isRead),
    };
  });
});
