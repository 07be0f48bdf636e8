import type { Opened } from "./use-row-dialogs";

/**
 * A form for something new. It must name the optional fields too, as it also says which fields are
 * taken from a row. Declare forms as `Omit<Item, …>`: a field that is added to the item and
 * forgotten here then fails to compile, where it would have been dropped on the next save.
 */
export type Blank<Form> = Form & Record<keyof Form, unknown>;

/** A row's values for the fields of a form, without what a screen lists beside them. */
export function formOf<Form extends object>(blank: Blank<Form>, row: Form = blank): Form {
  const names = Object.keys(blank) as (keyof Form)[];
  return Object.fromEntries(names.map((name) => [name, row[name]])) as Form;
}

export function copyName({ name }: { name: string }): string {
  return `${name} (copy)`;
}

/** What the form of something named starts with: the row, a copy of the original, or the blank. */
export function startingForm<Form extends { name: string }>(
  blank: Blank<Form>,
  { row, original }: Opened<Form>,
): Form {
  return formOf<Form>(blank, row ?? (original && { ...original, name: copyName(original) }));
}
