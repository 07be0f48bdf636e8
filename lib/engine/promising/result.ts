import type { Problem } from "../model/problems";
import type { Claims } from "../model/promising/inventory";
import type { AtpLine } from "./request";

export const ERROR_CODES = {
  promised: 0,
  setFailed: 19,
  never: 52,
  late: 53,
  notChecked: 61,
  noSource: 80,
} as const;

export type ErrorCode = (typeof ERROR_CODES)[keyof typeof ERROR_CODES];

/** A request's line with its answer. Quantities are in the unit that was ordered. */
export interface AnsweredLine extends AtpLine {
  error_code: ErrorCode;
  message: string;
  ship_date: string | null;
  arrival_date: string | null;
  /** The day it would have to ship on, to meet the request. */
  needed_ship_date: string | null;
  /** `null` where there is no figure: at the infinite fence, or for an item that is not checked. */
  requested_date_quantity: number | null;
  available_quantity: number | null;
  /** Whether the date rests on the infinite fence, and not on known supply. */
  on_infinite_fence: boolean;
  /** In diagnostic mode: what stands in the way of an earlier date. */
  constraints?: string[];
}

/** Where a row of detail belongs: to an item's stock, a resource or a supplier. */
export interface DetailOf {
  /** The line's position in the request, from 0. */
  line: number;
  identifier: AtpLine["identifier"];
  /** 1 for the line's own item, and one more for each step down its pegging. */
  level: number;
  /** The item, or its family. For a resource or a supplier, the item that is made or bought. */
  inventory_item_id: string;
  /** The item that is needed at this level. */
  request_item_id: string;
  organization_id: string;
  resource_id: string | null;
  supplier_id: string | null;
  /** Resources have no departments here, and suppliers no sites. */
  department_id: null;
  supplier_site_id: null;
  /** The unit of the row's quantities. */
  uom: string;
  /** The line's `instance_id`. */
  identifier1: AtpLine["instance_id"];
  pegging_id: number;
  end_pegging_id: number;
}

/** For a line's demand class. Where supply is not allocated, all demand is one class. */
export interface AllocationFigures {
  /** The class's percentage of each supply, or `null` where supply is not allocated. */
  identifier4: number | null;
  demand_class: string | null;
  allocated_supply_quantity: number;
  /** The day's net, once later demand has used up what it can of earlier supply. */
  backward_quantity: number;
  /** What the class has left over that day, before any class takes from another. */
  backward_forward_quantity: number;
  /**
   * Supply that this demand class takes from lower priorities, and that higher priorities take from
   * it.
   */
  supply_adjustment_quantity: number;
  demand_adjustment_quantity: number;
  adjusted_availability_quantity: number;
  /** What it can promise from its own share. */
  adjusted_cum_quantity: number;
  unallocated_supply_quantity: number;
  unallocated_demand_quantity: number;
  unallocated_net_quantity: number;
}

export interface PeriodRow extends DetailOf, AllocationFigures {
  period_start_date: string;
  /** `null` for the last period of a stock, unless the infinite fence ends it. */
  period_end_date: string | null;
  total_supply_quantity: number;
  total_demand_quantity: number;
  period_quantity: number;
  cumulative_quantity: number;
  /** In a family: what others take of its supply, in the line's demand class and in all classes. */
  total_bucketed_demand_quantity: number | null;
  unalloc_bucketed_demand_qty: number | null;
  /** As on the line. `class` is its `customer_class`. */
  scenario_id: AtpLine["scenario_id"];
  class: AtpLine["customer_class"];
  customer_id: AtpLine["customer_id"];
  customer_site_id: AtpLine["customer_site_id"];
}

export const SOURCE_TYPES = {
  onHand: 1,
  scheduledSupply: 2,
  demand: 3,
  booking: 4,
  familySupply: 5,
  familyDemand: 6,
  capacity: 7,
  load: 8,
} as const;

export interface SupplyDemandRow extends DetailOf {
  /** 1 for demand, 2 for supply. */
  supply_demand_type: 1 | 2;
  supply_demand_source_type: (typeof SOURCE_TYPES)[keyof typeof SOURCE_TYPES];
  /** The day it counts on, which for an overdue row is today. */
  supply_demand_date: string;
  /** Negative for demand. */
  supply_demand_quantity: number;
  /** The part of it that is in the account of the line's demand class. */
  allocated_quantity: number;
  /** The row's own date. A supply without one is on hand. */
  due_date: string | null;
  disposition_name: string | null;
  /** The order line that booked it. */
  identifier3: string | null;
  demand_class: string | null;
  /** The item that the row was entered for. */
  original_item_id: string;
  /** For a family's member: the row as it was entered. The last two are for demand only. */
  original_supply_demand_type: 1 | 2 | null;
  original_demand_date: string | null;
  original_demand_quantity: number | null;
  /** Every row is one to show. */
  pf_display_flag: 1;
  /** Why it does not count, if it does not. */
  left_out?: string;
}

export type PegKind =
  | "demand"
  | "stock"
  | "fence"
  | "notChecked"
  | "override"
  | "make"
  | "kit"
  | "transfer"
  | "buy"
  | "resource"
  | "shortage";

/** One step in how a demand is met, or in why it is not. */
export interface PeggingNode {
  pegging_id: number;
  kind: PegKind;
  text: string;
  date: string;
  quantity: number;
  met: boolean;
  children: PeggingNode[];
}

/** The claims of an order line, which replace its earlier claims. An unscheduled line has none. */
export interface Booking extends Claims {
  identifier: string;
  /** `null` if it is unscheduled. */
  promised: { item: string; warehouse: string; shipDate: string; arrivalDate: string } | null;
  /** The positions in the request of the line and, for a model, of its options. */
  lines: number[];
  /** The name of the set or kit that it was promised with. */
  set: string | null;
}

/** For the people on a line, when a substitute takes the place of its item. */
export interface Notice {
  line: number;
  to: string[];
  text: string;
}

export interface PromisingResult {
  /** `S` even for a shortage. `E` for a bad request, and `U` for a fault of the engine. */
  return_status: "S" | "E" | "U";
  session_id?: string | number | null;
  problems: Problem[];
  lines: AnsweredLine[];
  periods: PeriodRow[];
  supply_demand: SupplyDemandRow[];
  /** A tree for each line that asked for details, found by its `end_pegging_id`. */
  pegging: PeggingNode[];
  bookings: Booking[];
  notices: Notice[];
  /** What the hooks logged, and why one was ignored. */
  log: string[];
}
