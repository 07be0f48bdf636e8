"use client";

import { useState, type ReactNode } from "react";
import type { ColumnMatch } from "@/lib/services/imports/table-view";
import { Badge } from "../../../ui/badge";
import { Field } from "../../../ui/field";
import { TextInput } from "../../../ui/input";
import { Picker } from "../../../ui/picker";
import { Checkbox } from "../../../ui/toggles";
import { ChoiceDialog } from "./choice-dialog";
import { without } from "./column-choices";
import type { ImportSession } from "./use-import";

const OTHERS: Record<string, string> = {
  number: "Anything else that is not a number",
  date: "Anything else that is not a date",
  boolean: "Anything else that is not Yes or No",
};

function Meaning({
  label,
  isRefused,
  meaning,
  onChange,
}: {
  label: string;
  isRefused: boolean;
  meaning?: string;
  onChange: (meaning?: string) => void;
}): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      className="grid grid-cols-[1fr_1fr_auto] items-center gap-3"
    >
      <p className="min-w-0 wrap-anywhere">
        {label} {isRefused && <Badge tone="bad">Refused</Badge>}
      </p>
      <Field label={`${label} stands for`} hideLabel>
        <TextInput
          value={meaning ?? ""}
          placeholder={meaning === "" ? "Nothing" : "As it is"}
          onChange={(text) => onChange(text || undefined)}
        />
      </Field>
      <Checkbox
        label="Empty"
        checked={meaning === ""}
        onChange={(isEmpty) => onChange(isEmpty ? "" : undefined)}
      />
    </div>
  );
}

/** A column's different values, the refused ones first, each with what it stands for. */
export function ValuesDialog({
  match: { heading, letter, column = "", type, values, refused },
  session: { options, change },
  onClose,
}: {
  match: ColumnMatch;
  session: ImportSession;
  onClose: () => void;
}): ReactNode {
  const given = Object.entries(options.values?.[column] ?? {});
  const [meanings, setMeanings] = useState(new Map(given));
  const [isPercent, setPercent] = useState(options.percent?.includes(column) ?? false);
  const [typed, setTyped] = useState<string[]>([]);

  const other = OTHERS[type ?? ""];
  const labels = new Map([["", "An empty cell"], ...(other ? [["*", other] as const] : [])]);

  // Nobody gives good numbers or dates a meaning one by one, so only a few are listed.
  const plain = other && values.length > 12 ? [] : values;
  const codes = new Set([
    ...refused,
    ...given.map(([code]) => code),
    ...labels.keys(),
    ...plain,
    ...typed,
  ]);

  function mean(code: string, meaning?: string): void {
    const next = new Map(meanings);

    if (meaning === undefined) next.delete(code);
    else next.set(code, meaning);
    setMeanings(next);
  }

  function apply(): void {
    const rest = options.percent?.filter((name) => name !== column) ?? [];

    change({
      values: {
        ...without(options.values, column),
        ...(meanings.size > 0 && { [column]: Object.fromEntries(meanings) }),
      },
      percent: isPercent ? [...rest, column] : rest,
    });
  }

  return (
    <ChoiceDialog
      title={`Values of ${heading || `column ${letter}`}`}
      description={`This column is imported as ${column}. If it has codes, enter what each stands for. For example, R may stand for Return.`}
      shape="wide"
      action="Apply"
      onDone={apply}
      onClose={onClose}
    >
      {(type === "number" ||
        isPercent ||
        (!type && values.some((each) => /^0[.,]\d/.test(each)))) && (
        <Checkbox
          label="These are fractions that mean percents: 0.15 is 15%"
          checked={isPercent}
          onChange={setPercent}
        />
      )}

      {[...codes].map((code) => (
        <Meaning
          key={code}
          label={labels.get(code) ?? code}
          isRefused={refused.includes(code)}
          meaning={meanings.get(code)}
          onChange={(meaning) => mean(code, meaning)}
        />
      ))}

      <Field label="A value that is not listed" className="w-64">
        <Picker
          value={undefined}
          options={[]}
          allowsOther
          placeholder="Add"
          emptyText="Type it as the file has it"
          onChange={(code) => setTyped([...typed, code])}
        />
      </Field>
    </ChoiceDialog>
  );
}
