import { structuredPatch } from "diff";
import type { ReactNode } from "react";
import { cn } from "../../ui/cn";

const LOOKS = { "+": "bg-good-soft text-good", "-": "bg-bad-soft text-bad" };
const TAGS = { "+": "ins", "-": "del" } as const;

function Line({ line }: { line: string }): ReactNode {
  const sign = line[0] === "+" || line[0] === "-" ? line[0] : undefined;
  const Tag = sign ? TAGS[sign] : "span";

  return (
    <Tag className={cn("block px-2 no-underline", sign ? LOOKS[sign] : "text-muted")}>
      {`${sign ?? " "} ${line.slice(1)}`}
    </Tag>
  );
}

/** The lines in which two texts differ, each with three lines around it. */
export function LineDiff({ before, after }: { before?: string; after?: string }): ReactNode {
  const whole = (text?: string): string => (text === undefined ? "" : `${text.trimEnd()}\n`);
  const { hunks } = structuredPatch("", "", whole(before), whole(after), "", "", { context: 3 });

  return (
    <div className="col-start-2 min-w-0 divide-y overflow-hidden rounded-md border font-mono text-xs leading-5 whitespace-pre-wrap empty:hidden">
      {hunks.map(({ newStart, lines }) => (
        <div key={newStart}>
          <p className="bg-canvas px-2 font-sans text-muted">From line {newStart}</p>
          {lines.map((line, index) => (
            <Line key={index} line={line} />
          ))}
        </div>
      ))}
    </div>
  );
}
