import type { DataObject } from "@/lib/engine/model/dictionary";
import type { ValueType } from "@/lib/engine/model/values";
import type { Matched } from "@/lib/exchange/columns";
import { NULL_WORD } from "@/lib/exchange/spelling";
import { fitsCell } from "@/lib/exchange/table";
import { wordsOf } from "../core/naming";
import type { Kind } from "./kind";
import { findNamed } from "./names";

/** A field or attribute for a column that matches nothing. */
export interface Proposal {
  name: string;
  type: ValueType;
  /** The name of the object that it would refer to, which may be a new one. */
  object: string;
  /** The code of the object or entity that it would be added to. */
  owner: string;
}

const VALUES_LOOKED_AT = 2000;

/** The ends of headings whose numbers only name things, and are not counted with. */
const NAMING = / (id|key|code|no|number)$/i;

/** A few words among the dates, such as N/A, do not make a column of text. */
const MOST_STRAYS = 3;

function typeOf(heading: string, cells: string[]): ValueType {
  const values = [...new Set(cells.slice(0, VALUES_LOOKED_AT))];
  const strays = (type: ValueType): number => values.filter((each) => !fitsCell(type, each)).length;
  const isMostly = (type: ValueType): boolean =>
    strays(type) <= Math.min(MOST_STRAYS, values.length / 10);

  if (values.length === 0) return /\bdate\b/i.test(heading) ? "date" : "text";

  // Ones and zeros, or single letters, are as likely to be counts or codes.
  const isWorded = values.some(({ length }) => length > 1) || /^[YN]+$/i.test(values.join(""));
  if (strays("boolean") === 0 && (isWorded || /\bflag\b|^is /i.test(heading))) return "boolean";

  const isDated = /\bdate\b/i.test(heading) || values.some((each) => !fitsCell("number", each));
  if (isDated && isMostly("date")) return "date";

  const isCode = NAMING.test(heading) || values.some((each) => /^0\d|^\d{16}/.test(each));
  return !isCode && isMostly("number") ? "number" : "text";
}

/** A value that differs between the lines of an order belongs to the line. */
function differsWithin({ sheet, headerRow, layout, columns }: Matched, position: number): boolean {
  const places = columns.flatMap((column, at) =>
    layout.together?.includes(column?.code ?? "") ? at : [],
  );
  const firsts = new Map<string, unknown>();

  return sheet.rows.slice(headerRow + 1).some((cells) => {
    const [whole, cell = ""] = [places.map((at) => cells[at]).join(), cells[position]];

    if (cell !== "" && !firsts.has(whole)) firsts.set(whole, cell);
    return cell !== "" && firsts.get(whole) !== cell;
  });
}

export function proposeField(
  { owners = [] }: Kind,
  objects: DataObject[],
  matched: Matched,
  position: number,
): Proposal | undefined {
  const { sheet, headerRow, headings } = matched;
  const owner = owners.length > 1 && differsWithin(matched, position) ? owners[1] : owners[0];
  if (!owner || !headings[position]) return undefined;

  const cells = sheet.rows
    .slice(headerRow + 1)
    .map((row) => String(row[position] ?? ""))
    .filter((cell) => cell !== "" && !NULL_WORD.test(cell));

  const name = wordsOf(headings[position]).slice(0, 80);
  const noun = name.replace(NAMING, "");
  const known = findNamed(objects, noun);

  // An id that comes back in other rows is not the row's own, and so points at something.
  const isReference = known || (/ id$/i.test(name) && new Set(cells).size < cells.length);

  return isReference
    ? { name: noun, type: "reference", object: known?.name ?? noun, owner: owner.code }
    : { name, type: typeOf(name, cells), object: noun, owner: owner.code };
}
