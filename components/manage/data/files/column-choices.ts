import type { ImportInput } from "@/lib/services/imports/options";

/** For when the file is read another way, and so has other columns. */
export const NO_COLUMN_CHOICES: ImportInput = {
  columns: undefined,
  set: undefined,
  values: undefined,
  percent: undefined,
  newFields: undefined,
};

export function without<Value>(
  record: Record<string, Value> = {},
  key = "",
): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([each]) => each !== key));
}

/** Takes back what was said of a column of the file, ahead of reading it as something else. */
export function forgetting(
  { values, percent, newFields }: ImportInput,
  { letter, column }: { letter: string; column?: string },
): ImportInput {
  return {
    values: without(values, column),
    percent: percent?.filter((name) => name !== column),
    newFields: without(newFields, letter),
  };
}

/** Reads a column of the file as `name`, in place of any other. An empty name leaves it out. */
export function readingAs(
  options: ImportInput,
  match: { letter: string; column?: string },
  name: string,
): ImportInput {
  const others = Object.entries(options.columns ?? {}).map(([each, is]) => [
    each,
    is === name ? "" : is,
  ]);

  return {
    ...forgetting(options, match),
    set: without(options.set, name),
    columns: { ...Object.fromEntries(others), [match.letter]: name },
  };
}
