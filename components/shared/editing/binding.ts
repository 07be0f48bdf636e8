import type { ServiceProblem } from "@/lib/services/core/result";

/** A form, or a part of one, as the fields that edit it see it. `useEditor` returns one. */
export interface Binding<Form> {
  form: Form;
  change: (fields: Partial<Form>) => void;
  /** Why the whole form was refused. Each field shows the problem at its own path. */
  problems: ServiceProblem[];
  /** Where this part is in the whole form: `breaks.tiers[0]`. */
  path?: string;
  /** These two hold for every field of the binding, and of its parts. */
  disabled?: boolean;
  hideLabel?: boolean;
}

/** The binding of a nested object, a list or a row, which can also be set as a whole. */
export interface PartBinding<Form> extends Binding<Form> {
  replace: (form: Form) => void;
}

/** The name of a property, or an index in a list. */
export type Key = string | number;

function pathOf({ path = "" }: Pick<Binding<unknown>, "path">, key?: Key): string {
  if (typeof key === "number") return `${path}[${key}]`;
  return [path, key].filter(Boolean).join(".");
}

/** The message for one property of a binding or, without a key, for the binding itself. */
export function errorOf<Form>(of: Binding<Form>, key?: keyof Form & Key): string | undefined {
  const path = pathOf(of, key);
  return of.problems.find((problem) => problem.path === path)?.text;
}

export function setProperty<Form>(of: Binding<Form>, key: Key, value: unknown): void {
  of.change({ [key]: value } as Partial<Form>);
}

function narrow<Whole, Form>(
  whole: Binding<Whole>,
  key: Key,
  form: Form,
  replace: (form: Form) => void,
): PartBinding<Form> {
  const { problems, disabled, hideLabel } = whole;
  const change = (fields: Partial<Form>): void =>
    replace(Object.assign(Array.isArray(form) ? [] : {}, form, fields));

  return { form, change, replace, problems, path: pathOf(whole, key), disabled, hideLabel };
}

type PartOf<Value> = PartBinding<NonNullable<Value>> | Extract<Value, undefined>;

/** Narrows a binding to a nested object or list. An optional one that is absent has no binding. */
export function partOf<Form, Name extends keyof Form & string>(
  of: Binding<Form>,
  name: Name,
): PartOf<Form[Name]> {
  const value = of.form[name];
  const part = value && narrow(of, name, value, (next) => setProperty(of, name, next));

  return part as PartOf<Form[Name]>;
}

/** Narrows the binding of a list to each of its rows. */
export function rowsOf<Row>(list: PartBinding<Row[]>): PartBinding<Row>[] {
  return list.form.map((row, index) =>
    narrow(list, index, row, (next) => list.replace(list.form.with(index, next))),
  );
}
