import type { Completion } from "@codemirror/autocomplete";
import type { Catalog } from "@/lib/engine/model/catalog";

/** What a function's body has in scope, for the reference beside the editor. */
export const IN_SCOPE = {
  "record.CODE": "An attribute that is listed under Reads",
  'lookup("OBJECT", key)': "A record with its name and fields, or null",
  'profile("CODE")': "A profile option’s value",
  'nextval("SEQUENCE")': "The next number of a sequence",
  today: "The day, as YYYY-MM-DD",
  "entity, attribute": "The codes of what is being defaulted",
  "log(text)": "Writes a line to the trace",
};

/** Offers each code by typing, so that none has to be remembered. */
export function completionsFor(
  catalog: Catalog,
  reads: string[],
  sequences: { code: string; name: string }[],
): Completion[] {
  const calls = (
    name: string,
    items: Iterable<{ code: string; name: string }>,
    end = ")",
  ): Completion[] =>
    [...items].map((item) => ({
      label: `${name}("${item.code}"${end}`,
      detail: item.name,
      type: "function",
    }));

  const fields = [...catalog.objects.values()].flatMap((object) => object.fields);

  return [
    ...reads.map((read) => ({ label: `record.${read}`, type: "variable", boost: 2 })),
    ...["today", "entity", "attribute", "log"].map((label) => ({ label, type: "variable" })),
    ...calls("lookup", catalog.objects.values(), ", "),
    ...calls("profile", catalog.profiles.values()),
    ...calls("nextval", sequences),
    ...new Map(
      fields.map(({ code, name }) => [
        code,
        { label: code, detail: name, type: "property", boost: -1 },
      ]),
    ).values(),
  ];
}
