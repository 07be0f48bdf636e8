"use client";

import { CornerDownRight, Plus, Trash2 } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { groupTests } from "@/lib/engine/model/conditions";
import { Button } from "../../ui/button";
import { cn } from "../../ui/cn";
import { Menu } from "../../ui/menu";
import { rowsOf, type PartBinding } from "./binding";
import { BoundError } from "./bound-fields";

interface TestGroupsProps<Test> {
  of: PartBinding<Test[]>;
  /** What one row is called: "validation rule". */
  noun: string;
  blank: (group: number) => NoInfer<Test>;
  /** The number of a group that must hold in every case, if such a group is allowed. */
  everyCase?: number;
  /** The fields of one row. The first of a group shows its labels. */
  children: (test: PartBinding<Test>) => ReactNode;
}

/** Rows in numbered groups: all rows of a group must hold, and any one group is enough. */
export function TestGroups<Test extends { group: number }>(
  props: TestGroupsProps<Test>,
): ReactNode {
  const { of, noun, blank, everyCase, children } = props;
  const { form: tests, disabled } = of;

  const groups = groupTests(
    rowsOf(of).map((test, index) => ({ test, index, group: test.form.group })),
  );
  const numbers = groups.map((rows) => rows[0]?.group ?? 0);
  const nextNumber = Math.max(0, ...numbers) + 1;

  const add = (group: number): void => of.replace([...tests, blank(group)]);

  function moveLabel(group: number): string {
    if (group === everyCase) return "Must hold in every case";
    return group === nextNumber ? "Move to a new group" : `Move to group ${group}`;
  }

  const menuFor = ({ form, replace }: PartBinding<Test>, index: number): ReactNode => (
    <Menu
      label={`Actions for ${noun} ${index + 1}`}
      items={[
        ...[...new Set([...numbers, nextNumber, everyCase ?? nextNumber])]
          .filter((group) => group !== form.group)
          .map((group) => ({
            label: moveLabel(group),
            icon: CornerDownRight,
            onSelect: () => replace({ ...form, group }),
          })),
        { label: "Remove", icon: Trash2, onSelect: () => of.replace(tests.toSpliced(index, 1)) },
      ]}
    />
  );

  return (
    <div className="space-y-2">
      {numbers.map((number, position) => (
        <Fragment key={number}>
          {position > 0 && (
            <p className="pl-3 text-xs font-semibold text-muted">
              {numbers[position - 1] === everyCase ? "AND" : "OR"}
            </p>
          )}

          <div
            role="group"
            aria-label={`Group Number ${number}`}
            className="space-y-2 rounded-md border bg-canvas p-3"
          >
            <p className="text-xs text-muted">
              <span className="font-semibold text-ink">Group Number {number}</span> · all of these
              hold{number === everyCase && ", in every case"}
            </p>

            {groups[position]?.map(({ test, index }, row) => (
              <div
                key={index}
                role="group"
                aria-label={`${noun} ${index + 1}`}
                className="flex items-start gap-1"
              >
                {children({ ...test, hideLabel: row > 0 })}
                {!disabled && (
                  <div className={cn(row === 0 && "mt-5.5")}>{menuFor(test, index)}</div>
                )}
              </div>
            ))}

            {!disabled && (
              <Button
                variant="ghost"
                icon={Plus}
                data-adds
                className="-mb-1 -ml-1"
                onClick={() => add(number)}
              >
                And
              </Button>
            )}
          </div>
        </Fragment>
      ))}

      {!disabled && (
        <Button icon={Plus} data-adds onClick={() => add(nextNumber)}>
          {numbers.some((each) => each !== everyCase) ? "Or another group" : `Add a ${noun}`}
        </Button>
      )}

      <BoundError of={of} />
    </div>
  );
}
