"use client";

import { CornerDownRight, Plus, Trash2 } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { groupTests } from "@/lib/engine/model/conditions";
import { Button } from "../ui/button";
import { cn } from "../ui/cn";
import { Menu } from "../ui/menu";
import { withoutRow, withRowChanged } from "../ui/rows";

interface TestGroupsProps<Test> {
  tests: Test[];
  /** What one row is called: "validation rule". */
  noun: string;
  blank: (group: number) => Test;
  disabled?: boolean;
  /** The number of a group that must hold in every case, if such a group is allowed. */
  everyCase?: number;
  onChange: (tests: Test[]) => void;
  /** The fields of one row. The first of a group shows its labels. */
  children: (test: Test, index: number, isFirst: boolean) => ReactNode;
}

/** Rows in numbered groups: all rows of a group must hold, and any one group is enough. */
export function TestGroups<Test extends { group: number }>(
  props: TestGroupsProps<Test>,
): ReactNode {
  const { tests, noun, blank, disabled, everyCase, onChange, children } = props;

  const groups = groupTests(tests.map((test, index) => ({ test, index, group: test.group })));
  const numbers = groups.map((rows) => rows[0]?.group ?? 0);
  const nextNumber = Math.max(0, ...numbers) + 1;

  const add = (group: number): void => onChange([...tests, blank(group)]);

  function moveLabel(group: number): string {
    if (group === everyCase) return "Must hold in every case";
    return group === nextNumber ? "Move to a new group" : `Move to group ${group}`;
  }

  const menuFor = (index: number, from: number): ReactNode => (
    <Menu
      label={`Actions for ${noun} ${index + 1}`}
      items={[
        ...[...new Set([...numbers, nextNumber, everyCase ?? nextNumber])]
          .filter((group) => group !== from)
          .map((group) => ({
            label: moveLabel(group),
            icon: CornerDownRight,
            onSelect: () => onChange(withRowChanged(tests, index, { group } as Partial<Test>)),
          })),
        { label: "Remove", icon: Trash2, onSelect: () => onChange(withoutRow(tests, index)) },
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
                {children(test, index, row === 0)}
                {!disabled && (
                  <div className={cn(row === 0 && "mt-5.5")}>{menuFor(index, number)}</div>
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
    </div>
  );
}
