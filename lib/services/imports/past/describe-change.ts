import { countWording, describeValue } from "@/lib/engine/model/wording";
import { isSameJson } from "../../core/same-json";
import type { PastDocument } from "../../evaluation/past/past-documents";
import type { NamedSetup } from "../../setup/named-setup";
import type { Shape } from "./shape";

type Version = Pick<PastDocument, "content" | "enteredOnly">;

const linesOf = ({ content }: Version): string => countWording(content.lines.length, "line");

/** "Salesperson: Fuller → empty; 3 lines → 2 lines" */
export function describeChange(
  named: NamedSetup,
  { header }: Shape,
  before: Version,
  after: Version,
): string {
  const change = (label: string, say: (version: Version) => string): string[] =>
    say(before) === say(after) ? [] : [`${label}${say(before)} → ${say(after)}`];

  const valueOf = ({ content }: Version, code: string): unknown => content.header.values[code];
  const counted = change("", linesOf);

  return [
    ...header.attributes
      .filter(({ code }) => valueOf(before, code) !== valueOf(after, code))
      .flatMap((each) =>
        change(`${each.name}: `, (version) =>
          describeValue(named, each, valueOf(version, each.code)),
        ),
      ),
    ...header.figures.flatMap(({ code, name }) =>
      change(`${name}: `, ({ content }) => content.header.figures?.[code] ?? "empty"),
    ),
    ...(counted.length > 0 || isSameJson(before.content.lines, after.content.lines)
      ? counted
      : ["its lines change"]),
    ...change("", ({ enteredOnly }) => (enteredOnly ? "entered values only" : "recorded values")),
  ].join("; ");
}
