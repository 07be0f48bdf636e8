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

/** Where a row of detail belongs. Its quantities are in `uom`, the unit of the stock. */
export interface DetailOf {
  /** The line's position in the request, from 0. */
  line: number;
  identifier: AtpLine["identifier"];
  level: 1;
  inventory_item_id: string;
  organization_id: string;
  uom: string;
}

/** For a line's demand class, where supply is allocated. */
export interface AllocationFigures {
  demand_class: string | null;
  allocated_supply_quantity: number;
  /** What the class has left over that day, before any class takes from another. */
  backward_forward_quantity: number;
  /** What it takes from lower priorities, and what higher ones take from it. */
  supply_adjustment_quantity: number;
  demand_adjustment_quantity: number;
  adjusted_availability_quantity: number;
  /** What it can promise from its own share. */
  adjusted_cum_quantity: number;
  unallocated_supply_quantity: number;
  unallocated_demand_quantity: number;
  unallocated_net_quantity: number;
}

export interface PeriodRow extends DetailOf, Partial<AllocationFigures> {
  period_start_date: string;
  /** `null` for the last period, unless the infinite fence ends it. */
  period_end_date: string | null;
  total_supply_quantity: number;
  total_demand_quantity: number;
  period_quantity: number;
  cumulative_quantity: number;
}

export interface SupplyDemandRow extends DetailOf {
  /** 1 for demand, 2 for supply. */
  supply_demand_type: 1 | 2;
  /** The day it counts on, which for an overdue row is today. */
  supply_demand_date: string;
  /** Negative for demand. */
  supply_demand_quantity: number;
  /** The row's own date. A supply without one is on hand. */
  due_date: string | null;
  disposition_name: string | null;
  /** The order line that booked it. */
  identifier3: string | null;
  demand_class: string | null;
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

/** All that an order line now holds, in place of what it held. Unscheduled, it holds nothing. */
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
