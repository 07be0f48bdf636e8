"use client";

import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { describeSource, sourceLabel, type Source } from "@/lib/engine/model/sources";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import { hrefOf } from "@/lib/href";
import type { SourceVerdict } from "@/lib/services/evaluation/preview/explain";
import { useWords } from "../../shared/catalog/catalog-context";
import { rowsOf, type PartBinding } from "../../shared/editing/binding";
import { BoundError } from "../../shared/editing/bound-fields";
import { blankSource, SourceEditor } from "../../shared/sources/source-editor";
import { LogLines, Verdict } from "../../shared/trace/verdict";
import { Button, IconButton } from "../../ui/button";
import { cn } from "../../ui/cn";
import { Link } from "../../ui/link";
import { SortableList } from "../../ui/sortable-list";
import { Cell, Row, Table } from "../../ui/table";
import type { SourceRow } from "./rule-form";

interface SourceListProps {
  place: SourcePlace;
  of: PartBinding<SourceRow[]>;
  /** How each source fared on the sample. */
  verdicts?: SourceVerdict[];
}

const COLUMNS = [
  { heading: "Sequence", className: "w-22" },
  { heading: "Source Type", className: "w-30 @xl:w-48" },
  { heading: "Default Source/Value" },
  { heading: "On the sample", className: "w-28 text-right" },
];

function definitionHref(source: Source): string | undefined {
  if (source.type === "function") return hrefOf("/functions", { selected: source.function });
  return source.type === "profile" ? hrefOf("/profiles", { selected: source.profile }) : undefined;
}

export function SeededSources({ place, of, verdicts }: SourceListProps): ReactNode {
  const words = useWords();

  return (
    <div className="-mx-4 -mb-3">
      <Table label="Sources" columns={COLUMNS}>
        {of.form.map((source, index) => {
          const verdict = verdicts?.[index];
          const text = describeSource(source, place, words);
          const href = definitionHref(source);

          return (
            <Row key={source.row} className="align-top">
              <Cell className="py-2 text-muted tabular-nums">{index + 1}</Cell>
              <Cell className="py-2 text-muted">{sourceLabel(source.type)}</Cell>
              <Cell className={cn("py-2", verdict?.outcome === "used" && "font-medium")}>
                {href ? (
                  <Link href={href} className="link">
                    {text}
                  </Link>
                ) : (
                  text
                )}
                <LogLines log={verdict?.log} />
              </Cell>
              <Cell className="py-2 text-right">
                {verdict && <Verdict outcome={verdict.outcome} />}
              </Cell>
            </Row>
          );
        })}
      </Table>
    </div>
  );
}

export function EditableSources({ place, of, verdicts }: SourceListProps): ReactNode {
  function add(): void {
    const row = Math.max(-1, ...of.form.map((source) => source.row)) + 1;
    of.replace([...of.form, { ...blankSource(place.target), row }]);
  }

  return (
    <div className="space-y-2">
      <div className="-mx-4 border-y empty:hidden">
        <SortableList
          label="Sources"
          items={rowsOf(of)}
          idOf={({ form }) => String(form.row)}
          nameOf={(_, index) => `source ${index + 1}`}
          rowClassName={() => "gap-1.5 px-2 py-2.5 *:first:mt-5.5"}
          onReorder={(order) => of.replace(order.map(({ form }) => form))}
        >
          {(source, index) => (
            <>
              <span className="mt-7 w-4 text-muted tabular-nums">
                <span className="sr-only">Sequence </span>
                {index + 1}
              </span>

              <div className="relative min-w-0 flex-1">
                <SourceEditor
                  {...place}
                  of={{
                    ...source,
                    replace: (next) => source.replace({ ...next, row: source.form.row }),
                  }}
                />
                <LogLines log={verdicts?.[index]?.log} />
                <span className="absolute -top-0.5 right-0 flex">
                  {verdicts?.[index] && <Verdict outcome={verdicts[index].outcome} />}
                </span>
              </div>

              <IconButton
                label={`Remove source ${index + 1}`}
                icon={Trash2}
                className="mt-5.5"
                onClick={() => of.replace(of.form.toSpliced(index, 1))}
              />
            </>
          )}
        </SortableList>
      </div>

      <BoundError of={of} />

      <Button icon={Plus} data-adds onClick={add}>
        Add source
      </Button>
    </div>
  );
}
