export { connectEngine } from "./library/connect-engine";
export { createEngine } from "./library/create-engine";
export { ServerError } from "./library/remote";
export { ProblemError } from "./engine/model/problems";

export type { DefaultingRequest } from "./engine/defaulting/request";
export type {
  AttributeTrace,
  DefaultingResult,
  Message,
  Origin,
  RuleTrace,
  SourceTrace,
  TestTrace,
} from "./engine/defaulting/result";
export type {
  DocumentRequest,
  DocumentResult,
  LineResult,
  PartResult,
} from "./engine/documents/request";
export type { Engine } from "./engine/engine";
export type { Context } from "./engine/model/context";
export type {
  CurrencyRate,
  Data,
  DataRecord,
  LimitUse,
  Lookup,
  Store,
  UnitFactor,
} from "./engine/model/data";
export type { Problem, ProblemCode } from "./engine/model/problems";
export type { Inventory, Load, Movement, Stocked } from "./engine/model/promising/inventory";
export type { SetupInput as Setup } from "./engine/model/setup";
export type { Value, Values } from "./engine/model/values";
export type { PricingRequest } from "./engine/pricing/request";
export type {
  Adjustment,
  PricedLine,
  PricingMessage,
  PricingResult,
  Substitution,
} from "./engine/pricing/result";
export type { AtpLine, PromisingRequest } from "./engine/promising/request";
export type {
  AnsweredLine,
  Booking,
  PeggingNode,
  PeriodRow,
  PromisingResult,
  SupplyDemandRow,
} from "./engine/promising/result";
export type { Source } from "./engine/model/sources";
export type {
  Answered,
  ConnectedEngine,
  ConnectOptions,
  SendOptions,
} from "./library/connect-engine";
export type { Freshness } from "./library/follower";
