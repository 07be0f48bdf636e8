import { TYPE_NAMES } from "@/lib/engine/model/type-names";
import { quote, sameType } from "@/lib/engine/model/values";
import type { Matched } from "@/lib/exchange/columns";
import { FileError } from "@/lib/exchange/errors";
import { positionOfHeading } from "@/lib/exchange/meanings";
import type { ReportEntry } from "@/lib/exchange/report-wording";
import { columnLetters } from "@/lib/exchange/sheet";
import { valueOrThrow } from "../core/result";
import type { Caller } from "../core/service";
import { saveAttribute, saveField, saveObject } from "../data/dictionary/save-dictionary";
import { loadDraft } from "../setup/load-draft";
import type { Kind } from "./kind";
import { findKind, kindsOf } from "./kinds";
import { findNamed } from "./names";
import type { ImportOptions, NewField } from "./options";
import { proposeField } from "./propose-field";

export function addsToDictionary({ newObject, newFields = {} }: ImportOptions): boolean {
  return newObject !== undefined || Object.keys(newFields).length > 0;
}

/**
 * Adds objects, fields and attributes to the draft for an import, ahead of its rows. What is there
 * already is used, so that one command can run twice.
 */
export class DictionaryAdditions {
  readonly entries: ReportEntry[] = [];

  constructor(private readonly caller: Caller) {}

  /** Gives its code. */
  object(name: string): string {
    const known = findNamed(loadDraft(this.caller).setup.objects, name);
    if (known) return known.code;

    const { code } = valueOrThrow(saveObject(this.caller, { name }));
    this.entries.push({ title: `Added the object ${name}`, text: "In the draft’s dictionary" });
    return code;
  }

  /** Gives the name of the column that a heading is now read as. */
  private field(kind: Kind, matched: Matched, position: number, asked: NewField): string {
    const { caller } = this;
    const proposal = proposeField(kind, loadDraft(caller).setup.objects, matched, position);
    const owner = findNamed(kind.owners ?? [], asked.owner ?? proposal?.owner ?? "");

    if (!proposal || !owner)
      throw new FileError(
        kind.owners
          ? `A new field needs a heading, and goes to ${kind.owners.map(({ name }) => name).join(" or ")}.`
          : `An import of ${kind.name} takes no new fields.`,
      );

    const type = asked.type ?? (asked.object ? "reference" : proposal.type);
    const objectName = asked.object ?? proposal.object;
    const object = type === "reference" ? this.object(objectName) : undefined;
    const name = asked.name ?? (object ? proposal.object : proposal.name);

    const { objects, entities } = loadDraft(caller).catalog;
    const isField = owner.of === "object";
    const siblings = isField
      ? objects.get(owner.code)?.fields
      : entities.get(owner.code)?.attributes;
    if (siblings?.some((each) => each.name === name && sameType(each, { type, object })))
      return name;

    const saved = (isField ? saveField : saveAttribute)(caller, {
      owner: owner.code,
      name,
      type,
      object,
    });
    if (!saved.ok)
      throw new FileError(
        `${quote(name)} cannot be added to ${owner.name}. ${saved.problems[0]?.text}`,
      );

    this.entries.push({
      title: `Added the ${isField ? "field" : "attribute"} ${name} to ${owner.name}`,
      text: `${object ? `A record of ${objectName}` : TYPE_NAMES[type]}, in the draft’s dictionary`,
    });

    const known = new Set(kind.layouts.flatMap(({ columns }) => columns.map(({ code }) => code)));
    const columns = this.current(kind).layouts.flatMap((layout) => layout.columns);
    return columns.findLast(({ code }) => !known.has(code))?.name ?? name;
  }

  /** The kind with the columns that it has by now. */
  current({ code }: Kind): Kind {
    return findKind(kindsOf(loadDraft(this.caller)), code);
  }

  /** Gives the choices of columns that lead each heading to its new field. */
  fields(kind: Kind, matched: Matched, asked: Record<string, NewField>): Record<string, string> {
    return Object.fromEntries(
      Object.entries(asked).map(([heading, field]) => {
        const position = positionOfHeading(matched, heading);
        if (position < 0) throw new FileError(`The file has no column ${quote(heading)}.`);

        return [columnLetters(position), this.field(this.current(kind), matched, position, field)];
      }),
    );
  }
}
