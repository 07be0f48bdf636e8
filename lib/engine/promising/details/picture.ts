import type { Day } from "../../model/days";
import type { Decimal } from "../../model/decimal";
import type { Movement } from "../../model/promising/inventory";
import type { SupplyDemandRow } from "../result";
import type { Period } from "../stock/periods";
import type { Side } from "../stock/position";

export interface PictureRow extends Pick<
  Movement,
  "date" | "reference" | "identifier" | "demandClass"
> {
  side: Side;
  sourceType: SupplyDemandRow["supply_demand_source_type"];
  day: Day;
  quantity: Decimal;
  /** The part of it that is in the account of the demand class that asks. */
  allocated: Decimal;
  leftOut?: string;
}

/** A stock, a resource or a supplier as a line finds it. */
export interface Picture {
  periods: Period[];
  /** The day after the last period, or Infinity. */
  end: Day;
  rows: PictureRow[];
  /** Where supply is allocated: the share of the demand class that asks. */
  share?: { demandClass: string | undefined; percent: number };
  /** For a member: its family, and the last day on which only its own supply counts. */
  family?: { item: string; fence: Day };
}
