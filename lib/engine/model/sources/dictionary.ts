import { z } from "zod";
import { findAttribute, findEntity } from "../find";
import { isEmpty } from "../values";
import { describeValue } from "../wording";
import { checkFit, defineSource, fixedSource } from "./definition";

export const dictionary = defineSource({
  schema: z.strictObject({
    type: z.literal("dictionary"),
    /** Each is the rule's own, if left out. */
    entity: z.string().optional(),
    attribute: z.string().optional(),
  }),
  label: "Dictionary Default (WAD)",
  labelPattern: /wad|dictionary/,

  describe(source, place, words) {
    const entity = words.catalog.entities.get(source.entity ?? place.entity.code);
    const holder = entity?.attributesByCode.get(source.attribute ?? place.target.code);
    const value = describeValue(words, holder, holder?.default);

    const isOwn = source.entity === undefined && source.attribute === undefined;
    return isOwn || !holder ? value : `${value}, from ${entity?.name} › ${holder.name}`;
  },
  origin: () => "The dictionary default",

  uses: () => ({}),
  reads: ({ entity, attribute }, _, target) => ({ entity, paths: [attribute ?? target] }),

  isSure(source, catalog, rule) {
    const entity = catalog.entities.get(source.entity ?? rule.entity);
    return !isEmpty(entity?.attributesByCode.get(source.attribute ?? rule.attribute)?.default);
  },

  toCells: (source, write) => ({ sourceValue: write.otherAttribute(source) }),
  fromCells: (read) => ({ type: "dictionary" as const, ...read.otherAttribute("sourceValue") }),

  compile(source, scope) {
    const { catalog, report } = scope;
    const entity = findEntity(catalog, source.entity ?? scope.entity.code, report.at("entity"));
    const holder =
      entity &&
      findAttribute(entity, source.attribute ?? scope.target.code, report.at("attribute"));
    if (!holder) return undefined;

    checkFit(scope, "attribute", holder.name, holder);
    return fixedSource(holder.default);
  },
});
