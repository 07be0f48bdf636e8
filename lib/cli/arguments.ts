import { InvalidArgumentError, Option } from "commander";
import { own } from "@/lib/engine/model/data";
import { KEY_SCOPES } from "@/lib/services/core/actor";
import type { Choices, NewField } from "@/lib/services/imports/options";

export function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Give a number from 0 to 65535.");
}

export function origin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;

  throw new InvalidArgumentError(
    "Give the scheme and the host, and no path, as in https://rules.example.com.",
  );
}

export function timeZone(text: string): string {
  // As an environment variable, empty means not set.
  if (text === "") return text;

  try {
    return new Intl.DateTimeFormat("en", { timeZone: text }).resolvedOptions().timeZone;
  } catch {
    throw new InvalidArgumentError("Give a time zone such as Europe/Amsterdam.");
  }
}

export function rowNumber(text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give the number of a row, from 1.");
}

export function column(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, heading, name = ""] = /^(.+)=(.*)$/.exec(text) ?? [];
  if (heading) return { ...earlier, [heading]: name };

  throw new InvalidArgumentError(
    'Write it like "Cust No=Key", or like "Notes=" to leave a column out.',
  );
}

export function fixedValue(
  text: string,
  earlier: Record<string, string> = {},
): Record<string, string> {
  const [, name, value = ""] = /^(.+?)=(.*)$/s.exec(text) ?? [];
  if (name) return { ...earlier, [name]: value };

  throw new InvalidArgumentError('Write it like "Type=Supply".');
}

export function codedValue(text: string, earlier: Choices["values"] = {}): Choices["values"] {
  const [, name, code = "", meaning = ""] = /^(.+?):(.*)=(.*)$/s.exec(text) ?? [];
  if (name) return { ...earlier, [name]: { ...earlier[name], [code]: meaning } };

  throw new InvalidArgumentError(
    'Write it like "Line Category:R=RETURN", or like "End Date:N/A=" for empty.',
  );
}

export function several(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

const FIELD_TYPES = { text: "text", number: "number", date: "date", "yes-no": "boolean" } as const;

export function newField(
  text: string,
  earlier: Record<string, NewField> = {},
): Record<string, NewField> {
  const [, heading = text, what = ""] = /^(.+)=(.*)$/.exec(text) ?? [];
  const type = own(FIELD_TYPES, what.toLowerCase());

  return { ...earlier, [heading]: type ? { type } : { object: what || undefined } };
}

export function choice(
  flags: string,
  description: string,
  choices: readonly string[] | object,
): Option {
  return new Option(flags, description).choices(
    Array.isArray(choices) ? choices : Object.keys(choices),
  );
}

export function scopes(text: string, earlier: string[] = []): string[] {
  const named = text.split(",");
  if (named.every((each) => KEY_SCOPES.some((scope) => scope === each)))
    return [...earlier, ...named];

  throw new InvalidArgumentError(`Choose from ${KEY_SCOPES.join(", ")}.`);
}

/** Codes parted by commas. The option may be given again. */
export function codes(text: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(",")
      .map((code) => code.trim())
      .filter(Boolean),
  ];
}
