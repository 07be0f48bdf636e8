import type { SetupInput } from "@/lib/engine/model/setup";
import type { FunctionSeed } from "../builders";
import { fulfillmentLink } from "../shipped/pricing-attributes";
import { is, MODIFIER_LISTS } from "./modifiers";
import { PRICE_LISTS } from "./price-lists";

const marked = <Item>(items: Item[]): Item[] => items.map((each) => ({ ...each, sample: true }));
const own = { seeded: false };

export const SAMPLE_FUNCTIONS: FunctionSeed[] = [
  {
    code: "ITEM_WEIGHT",
    name: "Weight of the Item",
    description: "A formula step: the weight of one unit, in kilograms.",
    entity: "LINE",
    reads: ["ITEM"],
    body: `return lookup("ITEM", record.ITEM)?.WEIGHT;\n`,
  },
  {
    code: "CUSTOM_ATTRIBUTES",
    name: "Custom-Sourced Attributes",
    description: "Gives every custom-sourced attribute at once, while Custom Sourced is Yes.",
    entity: "HEADER",
    reads: ["CUSTOMER"],
    body: `// It is called for the header ("H") and for each line ("L") that needs it.
if (level !== "H") return {};

const units = lookup("CUSTOMER", record.CUSTOMER)?.UNITS_THIS_YEAR ?? 0;
return { "LOYALTY.TIER": units >= 90 ? "Gold" : "Standard" };
`,
  },
];

/** The sample company's own pricing: its lists, and the attributes that it added for them. */
export const SAMPLE_PRICING = {
  valueSets: [
    { code: "FINISHES", name: "Finishes", values: ["Plain", "Powder-coated", "Stainless"] },
    { code: "RACK_HEIGHTS", name: "Rack Heights", type: "number", min: 12, max: 48 },
    { code: "LOYALTY_TIERS", name: "Loyalty Tiers", values: ["Standard", "Gold"] },
  ],
  contexts: [
    {
      code: "RACK",
      name: "Rack",
      type: "pricing",
      description: "Choices that are entered on a line for a server rack.",
      attributes: [
        {
          code: "HEIGHT",
          name: "Height in Units",
          type: "number",
          precedence: 801,
          column: 31,
          valueSet: "RACK_HEIGHTS",
        },
        { code: "FINISH", name: "Finish", precedence: 802, column: 32, valueSet: "FINISHES" },
      ],
    },
    {
      code: "LOYALTY",
      name: "Loyalty",
      type: "qualifier",
      description: "Worked out by the custom sourcing function.",
      attributes: [
        { code: "TIER", name: "Tier", precedence: 351, column: 31, valueSet: "LOYALTY_TIERS" },
      ],
    },
  ],
  links: [
    fulfillmentLink("RACK.HEIGHT", { level: "line", link: { ...own, method: "userEntered" } }),
    fulfillmentLink("RACK.FINISH", { level: "line", link: { ...own, method: "userEntered" } }),
    fulfillmentLink("LOYALTY.TIER", { level: "order", link: { ...own, method: "custom" } }),
  ],
  qualifierGroups: [
    {
      code: "PUBLIC_BODIES",
      name: "Public Bodies",
      description: "Government and education.",
      qualifiers: [is("CUSTOMER.CLASS", "GOVERNMENT", 1), is("CUSTOMER.CLASS", "EDUCATION", 2)],
    },
  ],
  formulas: marked([
    {
      code: "RACK_FINISH",
      name: "Rack by Height and Finish",
      description: "The list price is for a plain rack of 42 units.",
      expression: "1 * NVL(2, 3) / 3 * NVL(4, 5)",
      steps: [
        { step: 1, type: "listPrice" },
        { step: 2, type: "attribute", attribute: "RACK.HEIGHT" },
        { step: 3, type: "constant", value: "42" },
        {
          step: 4,
          type: "factorList",
          factors: [
            { factor: "1.1", qualifiers: [is("RACK.FINISH", "Powder-coated")] },
            { factor: "1.6", qualifiers: [is("RACK.FINISH", "Stainless")] },
          ],
        },
        { step: 5, type: "constant", value: "1" },
      ],
    },
    {
      code: "FREIGHT_BY_WEIGHT",
      name: "Freight by Weight",
      description: "The weight of a unit, times a rate for the shipping method.",
      expression: "NVL(1, 3) * 2",
      steps: [
        { step: 1, type: "function", function: "ITEM_WEIGHT" },
        {
          step: 2,
          type: "factorList",
          factors: [
            {
              factor: "4.5",
              qualifiers: [
                is("TERMS.SHIPPING_METHOD", "EXPRESS", 1),
                is("TERMS.SHIPPING_METHOD", "AIR", 2),
              ],
            },
            { factor: "1.25", qualifiers: [] },
          ],
        },
        { step: 3, type: "constant", value: "0" },
      ],
    },
  ]),
  priceLists: marked(PRICE_LISTS),
  modifierLists: marked(MODIFIER_LISTS),
} satisfies SetupInput["pricing"];
