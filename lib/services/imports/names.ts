import type { Typed, Value } from "@/lib/engine/model/values";
import { foldText } from "@/lib/engine/model/wording";
import { cellOf, type Cell } from "@/lib/exchange/sheet";
import type { TableRow } from "@/lib/exchange/table-row";
import type { FindKeys } from "../data/records/find-key";
import type { NamedSetup } from "../setup/named-setup";

interface Named {
  code: string;
  name: string;
}

/** What only parts words is dropped. Signs stay, as "Dealer +10%" is not "Dealer -10%". */
export function spellingOf(text: string): string {
  return foldText(text).replace(/(?<!\d)[\s_]|[\s_](?!\d)|[-.,:'’](?=\s*\p{L})/gu, "");
}

function findSpelled<Each extends Named>(
  list: Each[],
  field: keyof Named,
  text: string,
): Each | undefined {
  const spelling = spellingOf(text);
  return list.find((each) => spellingOf(each[field]) === spelling);
}

/** For a text that may name something new. A code keeps an old name, so it has to match exactly. */
export function findNamesake<Each extends Named>(list: Each[], text: string): Each | undefined {
  return (
    list.find(({ code }) => code === text) ??
    list.find(({ name }) => name === text) ??
    findSpelled(list, "name", text)
  );
}

/** The one thing that a text names: by its code, its name, or another spelling of either. */
export function findNamed<Each extends Named>(all: Iterable<Each>, text: string): Each | undefined {
  const list = [...all];
  return findNamesake(list, text) ?? findSpelled(list, "code", text);
}

/** As `findNamed`, for thousands of texts in one long list. */
export function namedFinder<Each extends Named>(list: Each[]): (text: string) => Each | undefined {
  const by = (keyOf: (each: Each) => string): Map<string, Each> =>
    new Map(list.toReversed().map((each) => [keyOf(each), each]));

  const exact = new Map([...by(({ name }) => name), ...by(({ code }) => code)]);
  const spelled = new Map([
    ...by(({ code }) => spellingOf(code)),
    ...by(({ name }) => spellingOf(name)),
  ]);

  return (text) => exact.get(text) ?? spelled.get(spellingOf(text));
}

export function findNamedOrPlural<Each extends Named>(all: Each[], text: string): Each | undefined {
  return [text, text.replace(/s$/i, ""), text.replace(/ies$/i, "y")]
    .map((each) => findNamed(all, each))
    .find(Boolean);
}

/** How to write a thing so that it is read back: by name, unless that would find another. */
export function nameOrCode(all: Iterable<Named>, code: string): string {
  const list = [...all];
  const name = list.find((each) => each.code === code)?.name;

  return name !== undefined && findNamed(list, name)?.code === code ? name : code;
}

export function readNamed<Each extends Named>(
  row: TableRow,
  code: string,
  all: Iterable<Each>,
  whyNot: string,
  text = row.required(code),
): Each {
  return findNamed(all, text) ?? row.refuse(code, whyNot);
}

/** A value as people read it in a file: a record by its name, if that leads back to it. */
export function namedCell(
  named: NamedSetup,
  findKeys: FindKeys,
  { object }: Typed,
  value: Value | undefined,
): Cell {
  if (!object || typeof value !== "string") return cellOf(value);

  const name = named.recordName(object, value);
  return name !== undefined && findKeys(object, name).join() === value ? name : value;
}
