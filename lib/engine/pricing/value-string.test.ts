import { expect, test } from "vitest";
import { SEED_SETUP } from "@/db/seed";
import { buildCatalog } from "../model/catalog";
import { setupSchema } from "../model/setup";
import { sourceOfValueString } from "./value-string";

const setup = setupSchema.parse(SEED_SETUP);
const catalog = buildCatalog(setup);
const types = setup.pricing.transactionEntities.flatMap(({ requestTypes }) => requestTypes);

test.each([
  ["ASO", "ASO_PRICING_INT.G_HEADER_REC.currency_code", "CURRENCY"],
  ["ASO", "ASO_PRICING_INT.G_HEADER_REC.payment_term_id", "PAYMENT_TERMS"],
  ["ASO", "ASO_PRICING_INT.G_HEADER_REC.cust_account_id", "ACCOUNT"],
  ["ONT", "OE_ORDER_PUB.G_HDR.invoicing_rule_id", "INVOICING_RULE"],
  ["ONT", "OE_ORDER_PUB.G_HDR.ship_to_contact_id", "SHIP_TO_CONTACT"],
  ["ONT", "OE_ORDER_PUB.G_HDR.attribute7", undefined],
])(
  "a column that the dictionary does not give is found by name: %s %s",
  (code, text, attribute) => {
    const type = types.find((each) => each.code === code);
    expect(
      sourceOfValueString(catalog, catalog.entities.get(type.headerEntity), type, text)?.attribute,
    ).toBe(attribute);
  },
);
