import type { SetupInput } from "@/lib/engine/model/setup";
import type { Source } from "@/lib/engine/model/sources";
import type { Value, Values, ValueType } from "@/lib/engine/model/values";

type ItemOf<List extends keyof SetupInput> =
  NonNullable<SetupInput[List]> extends (infer Item)[] ? Item : never;

export type ObjectSeed = ItemOf<"objects">;
export type EntitySeed = ItemOf<"entities">;
export type AttributeSeed = NonNullable<EntitySeed["attributes"]>[number];
export type ProfileSeed = ItemOf<"profiles">;
export type FunctionSeed = ItemOf<"functions">;
export type ConditionSeed = ItemOf<"conditions">;
export type RuleSeed = ItemOf<"rules">;
export type DependencySeed = ItemOf<"dependencies">;

type PricingInput = NonNullable<SetupInput["pricing"]>;
export type PricingSeed<List extends keyof PricingInput> = NonNullable<PricingInput[List]>[number];

/** Records by key, each with its name and fields. */
export type RecordSeeds = Record<string, Values & { name: string }>;

/** A plain type, or in capitals the object that a reference points to. */
type TypeSeed = Exclude<ValueType, "reference"> | Uppercase<string>;

const PLAIN_TYPES: readonly string[] = ["text", "number", "date", "boolean"];

export interface FieldSeed {
  code: string;
  name: string;
  type: ValueType;
  object?: string;
  maxLength?: number;
}

/** Without a type, it refers to the object of the same code. */
export function field(code: Uppercase<string>, name: string, type: TypeSeed = code): FieldSeed {
  return PLAIN_TYPES.includes(type)
    ? { code, name, type: type as ValueType }
    : { code, name, type: "reference", object: type };
}

export function attribute(
  code: Uppercase<string>,
  name: string,
  type?: TypeSeed,
  options?: Partial<AttributeSeed>,
): AttributeSeed {
  return { ...field(code, name, type), ...options };
}

export function section(heading: string, attributes: AttributeSeed[]): AttributeSeed[] {
  return attributes.map((each) => ({ ...each, section: heading }));
}

export function list(names: Record<string, string>): RecordSeeds {
  return Object.fromEntries(Object.entries(names).map(([key, name]) => [key, { name }]));
}

export const constant = (value: Value): Source => ({ type: "constant", value });
export const profile = (code: string): Source => ({ type: "profile", profile: code });
export const same = (code: string): Source => ({ type: "sameRecord", attribute: code });
export const related = (path: string): Source => ({ type: "relatedRecord", path });
export const system = (expression: string): Source => ({ type: "systemVariable", expression });
export const call = (code: string): Source => ({ type: "function", function: code });
export const dictionary: Source = { type: "dictionary" };

/** The same field of each of these related records, in turn. */
export function chain(code: string, holders: string[]): Source[] {
  return holders.map((holder) => related(`${holder}.${code}`));
}

export function rule(
  entity: string,
  code: string,
  precedence: number,
  condition: string,
  sources: Source[],
): RuleSeed {
  const id = `${entity}.${code}.${condition}`;
  return { id, entity, attribute: code, precedence, condition, sources, seeded: true };
}

/** One rule under Always for each attribute. */
export function always(entity: string, sources: Record<string, Source[]>): RuleSeed[] {
  return Object.entries(sources).map(([code, each]) => rule(entity, code, 50, "ALWAYS", each));
}

/** Each attribute copies its namesake on the parent. */
export function fromParent(codes: string[]): Record<string, Source[]> {
  return Object.fromEntries(codes.map((code) => [code, [related(`PARENT.${code}`)]]));
}

/** A trigger's dependents, by whether the dependency is enabled. */
export interface Dependents {
  yes?: string[];
  no?: string[];
  when?: string;
}

export function dependencies(
  entity: string,
  table: Record<string, Dependents>,
  { addition = false } = {},
): DependencySeed[] {
  return Object.entries(table).flatMap(([trigger, { yes = [], no = [], when }]) =>
    [...yes, ...no].map((dependent) => {
      const enabled = yes.includes(dependent);
      return { entity, trigger, dependent, when, enabled, seeded: true, addition };
    }),
  );
}
