import { Temporal } from "temporal-polyfill";
import type { RecordSeeds } from "../builders";

/** Agreements, requisitions and past orders. Dates count from the day of installation. */
export function dealingRecords(today: string): Record<string, RecordSeeds> {
  const inDays = (days: number): string => Temporal.PlainDate.from(today).add({ days }).toString();

  return {
    AGREEMENT: {
      QUILLON_FRAME: {
        name: "Quillon Frame Agreement",
        CUSTOMER: "QUILLON",
        PRICE_LIST: "CONTRACT",
        PAYMENT_TERMS: "NET_60",
        FREIGHT_TERMS: "PREPAID",
        PO_NUMBER: "QA-77120",
      },
      HARBOR_VOLUME: {
        name: "Harbor Volume Agreement",
        CUSTOMER: "HARBOR",
        PRICE_LIST: "CONTRACT",
        PAYMENT_TERMS: "TWO_TEN_NET_30",
        PO_NUMBER: "HT-4410",
      },
      VELDHOEK_RESALE: {
        name: "Veldhoek Resale Agreement",
        CUSTOMER: "VELDHOEK",
        PRICE_LIST: "EURO",
        PAYMENT_TERMS: "NET_45",
        PO_NUMBER: "VL-0093",
      },
    },
    SALES_AGREEMENT: {
      SA_1001: {
        name: "SA-1001 Northloom Refresh",
        CUSTOMER: "NORTHLOOM",
        PRICE_LIST: "CONTRACT",
        PAYMENT_TERMS: "NET_45",
        FREIGHT_TERMS: "PREPAID",
        SHIPPING_METHOD: "GROUND",
        WAREHOUSE: "M1",
        PO_NUMBER: "NT-2027-B",
      },
      SA_1002: { name: "SA-1002 Tallowmere Labs", CUSTOMER: "TALLOWMERE", PRICE_LIST: "PUBLIC" },
    },
    SALES_AGREEMENT_LINE: {
      SA_1001_1: {
        name: "SA-1001, line 1: laptops",
        CUSTOMER: "NORTHLOOM",
        SALES_AGREEMENT: "SA_1001",
        ITEM: "AS61200",
        PRICE_LIST: "CONTRACT",
        WAREHOUSE: "M2",
      },
      SA_1001_2: {
        name: "SA-1001, line 2: displays",
        CUSTOMER: "NORTHLOOM",
        SALES_AGREEMENT: "SA_1001",
        ITEM: "DS27040",
      },
    },
    REQUISITION: {
      PR_5101: { name: "PR-5101 Server down, no date" },
      PR_5102: { name: "PR-5102 Planned maintenance", NEED_BY_DATE: inDays(365) },
      PR_5090: { name: "PR-5090 Overdue", NEED_BY_DATE: inDays(-14) },
    },
    PAST_ORDER: {
      "65410": {
        name: "65410 Copperleaf Studios",
        CUSTOMER: "COPPERLEAF",
        SHIPMENT_PRIORITY: "HIGH",
      },
      "65377": { name: "65377 Copperleaf Studios", CUSTOMER: "COPPERLEAF" },
    },
  };
}
