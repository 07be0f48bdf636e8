import type { Completion, CompletionSource } from "@codemirror/autocomplete";
import type { Catalog } from "@/lib/engine/model/catalog";
import type { Named } from "@/lib/engine/model/wording";

/** What a function's body has in scope, for the reference beside the editor. */
export const IN_SCOPE = {
  "record.CODE": "An attribute that is listed under Reads",
  'lookup("OBJECT", key)': "A record with its name and fields, or null",
  'profile("CODE")': "A profile option’s value",
  'nextval("SEQUENCE")': "The next number of a sequence",
  today: "The day, as YYYY-MM-DD",
  "entity, attribute": "The codes of what is being defaulted",
  "log(text)": "Writes a line to the trace",
  "requestType, level": 'In pricing: the request type, and "H" or "L"',
  "listPrice, attributes": "In a formula step: the list price, and the line’s attributes",
};

type Coded = Iterable<Named>;

const NAMES = ["record", "lookup", "profile", "nextval", "today", "entity", "attribute", "log"];

function codes(items: Coded, type: string): Completion[] {
  return [
    ...new Map(
      [...items].map(({ code, name }) => [code, { label: code, detail: name, type }]),
    ).values(),
  ];
}

/** Offers the codes that fit where the cursor is, so that none has to be remembered. */
export function completionsFor(
  catalog: Catalog,
  reads: string[],
  sequences: Coded,
): CompletionSource {
  const places: [lead: RegExp, options: Completion[]][] = [
    [/lookup\(\s*["'`]$/, codes(catalog.objects.values(), "constant")],
    [/profile\(\s*["'`]$/, codes(catalog.profiles.values(), "constant")],
    [/nextval\(\s*["'`]$/, codes(sequences, "constant")],
    [/\brecord\.$/, reads.map((label) => ({ label, type: "property" }))],
    [
      /\.$/,
      codes(
        [...catalog.objects.values()].flatMap(({ fields }) => fields),
        "property",
      ),
    ],
    [/(^|[^"'`])$/, NAMES.map((label) => ({ label, type: "variable" }))],
  ];

  return (context) => {
    const from = context.matchBefore(/\w*/)?.from ?? context.pos;
    const lead = context.state.sliceDoc(context.state.doc.lineAt(from).from, from);
    const options = places.find(([pattern]) => pattern.test(lead))?.[1];

    const isWanted = context.explicit || from < context.pos || /[."'`]$/.test(lead);
    return options && isWanted ? { from, options, validFor: /^\w*$/ } : null;
  };
}
