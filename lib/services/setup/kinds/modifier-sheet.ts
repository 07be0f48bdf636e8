import { ITEM_NUMBER } from "@/lib/engine/model/pricing/links";
import { modifierFields, type Modifier } from "@/lib/engine/model/pricing/modifiers";
import { TERM_NAMES } from "@/lib/engine/model/pricing/price-lists";
import { productValues } from "@/lib/engine/model/pricing/qualifiers";
import { LEVEL_NAMES, METHOD_NAMES, TYPE_NAMES } from "@/lib/engine/model/pricing/wording";
import { isSameJson } from "../../core/same-json";
import type { LoadedSetup } from "../load-draft";
import { qualifierCells, qualifierColumns, withQualifierCells } from "./qualifier-columns";
import {
  DATE_COLUMNS,
  ITEM_ALIASES,
  namedColumns,
  UNIT_COLUMN,
  type Fields,
  type KindSheet,
  type RefuseField,
} from "./sheet";

function attributeOf({ productAttribute }: Fields): string {
  return String(productAttribute ?? ITEM_NUMBER);
}

function productOf(fields: Fields, before: Modifier | undefined, refuse: RefuseField): unknown {
  const attribute = attributeOf(fields);
  const values = fields.products as unknown[];

  if (before?.product && isSameJson(values, productValues(before.product))) {
    if (attribute !== before.product.attribute)
      refuse(
        "productAttribute",
        "The Product Attribute has changed, so give the modifier’s new products too.",
      );
    return before.product;
  }

  return values.length > 0
    ? { attribute, value: values.length > 1 ? values : values[0] }
    : undefined;
}

export function modifierSheet({ pricing }: LoadedSetup): KindSheet<Modifier> {
  const { attributes } = pricing.book;
  const qualifiers = qualifierColumns(attributes);
  const products = [...attributes.values()].filter(({ context }) => context.type === "product");

  return {
    code: "modifiers",
    name: "Modifiers",
    help: "One row for each product of a modifier, or one row if it is for all. A list that is not there is made. A modifier keeps its breaks, its limits and the qualifiers that no column shows.",
    hasSample: true,

    columns: {
      owner: { name: "Modifier List", aliases: ["List"], kind: "modifierList" },
      ...namedColumns("Modifier", "Offer", "Special Offer", "Promotion"),
      type: { name: "Type", choices: TYPE_NAMES, fallback: "discount" },
      method: { name: "Method", choices: METHOD_NAMES, fallback: "percent" },
      value: {
        name: "Value",
        aliases: ["Percent", "Discount Percent", "Discount Pct", "Discount"],
        type: "amount",
      },
      ...DATE_COLUMNS,
      productAttribute: {
        name: "Product Attribute",
        choices: Object.fromEntries(products.map(({ code, name }) => [code, name])),
      },
      level: { name: "Level", choices: LEVEL_NAMES },
      enabled: { name: "Enabled", aliases: ["Active"], type: "boolean" },
      uom: UNIT_COLUMN,
      currency: { name: "Currency", object: "CURRENCY" },
      once: { name: "Given Once", type: "boolean" },
      formula: { name: "Formula", kind: "formula" },
      term: { name: "Term", choices: TERM_NAMES },
      becomes: {
        name: "Term Becomes",
        typedBy: ({ term }) => (term ? { type: "reference", object: String(term) } : undefined),
      },
      bucket: { name: "Bucket", type: "number" },
      phase: { name: "Phase", type: "number" },
      incompatibility: { name: "Incompatibility Group" },
      precedence: { name: "Precedence", type: "number" },
      qualifierGroups: { name: "Qualifier Groups", kind: "qualifierGroup", many: true },
      ...qualifiers,
    },

    list: {
      field: "products",
      noun: "product",
      whenEmpty: "for all products",
      after: "productAttribute",
      columns: {
        value: {
          name: "Product",
          aliases: ITEM_ALIASES,
          typedBy: (fields) => attributes.get(attributeOf(fields)),
          key: "optional",
        },
      },
    },

    percentsOf: ({ method, value }) => (method === "percent" && value ? [Number(value)] : []),

    toFields: (modifier) => ({
      ...modifier,
      ...qualifierCells(modifier.qualifiers, qualifiers),
      productAttribute: modifier.product?.attribute,
      products: modifier.product ? productValues(modifier.product) : [],
      term: modifier.substitute?.term,
      becomes: modifier.substitute?.value,
    }),

    fromFields(fields, before, refuse) {
      const { term, becomes, value } = fields;

      if (before?.breaks && value !== undefined && value !== before.value)
        refuse("value", "This modifier’s values are in its breaks. Change them on screen.");
      if (becomes !== undefined && term === undefined) refuse("term", "Say which term it changes.");

      return {
        ...Object.fromEntries(
          Object.keys(modifierFields.shape).map((each) => [each, fields[each]]),
        ),
        product: productOf(fields, before, refuse),
        substitute: term && { term, value: becomes ?? "" },
        qualifiers: withQualifierCells(before?.qualifiers ?? [], qualifiers, fields, refuse),
      };
    },
  };
}
