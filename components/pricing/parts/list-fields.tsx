"use client";

import { useState, type ReactNode } from "react";
import type { PriceList } from "@/lib/engine/model/pricing/price-lists";
import { NameFields } from "../../shared/editing/name-fields";
import type { Editor } from "../../shared/editing/use-editor";
import { cn } from "../../ui/cn";
import { Field } from "../../ui/field";
import { useReadOnly } from "../../ui/read-only";
import { Checkbox } from "../../ui/toggles";
import type { AttributeFilter } from "./attribute-options";
import { DateFields, FIELD_GRID, SourceSystemPicker } from "./common-fields";
import { QualifiersPart } from "./qualifiers-editor";

export type ListForm = Pick<
  PriceList,
  | "name"
  | "description"
  | "sourceSystem"
  | "active"
  | "startDate"
  | "endDate"
  | "qualifiers"
  | "qualifierGroups"
>;

export function listFormOf({
  name,
  description,
  sourceSystem,
  active,
  startDate,
  endDate,
  qualifiers,
  qualifierGroups,
}: ListForm): ListForm {
  return {
    name,
    description,
    sourceSystem,
    active,
    startDate,
    endDate,
    qualifiers,
    qualifierGroups,
  };
}

export function blankList(sourceSystem: string): ListForm {
  return {
    name: "",
    description: "",
    sourceSystem,
    active: true,
    qualifiers: [],
    qualifierGroups: [],
  };
}

interface ListFieldsProps {
  editor: Pick<Editor<ListForm>, "form" | "change" | "errorAt" | "isNew">;
  suits?: AttributeFilter;
  /** The currency, and what else only this kind of list has. */
  children: ReactNode;
}

/** The header of a price list or a modifier list. */
export function ListFields({ editor, suits, children }: ListFieldsProps): ReactNode {
  const { form, change, errorAt } = editor;

  return (
    <>
      <NameFields editor={editor} />

      <div className={FIELD_GRID}>
        <Field label="Source System" error={errorAt("sourceSystem")}>
          <SourceSystemPicker
            value={form.sourceSystem}
            onChange={(sourceSystem) => change({ sourceSystem })}
          />
        </Field>
        <DateFields {...editor} />
        <div className="mt-5.5">
          <Checkbox
            label="Active"
            checked={form.active}
            onChange={(active) => change({ active })}
          />
        </div>
        {children}
      </div>

      <QualifiersPart {...editor} suits={suits} />
    </>
  );
}

/** Keeps a list's header short, so that its lines are in view, until it is opened or edited. */
export function Folded({
  isOpen,
  summary,
  children,
}: {
  isOpen: boolean;
  summary: string;
  children: ReactNode;
}): ReactNode {
  const [isShown, setShown] = useState(isOpen);

  // A field with a message must be in view.
  if (isOpen && !isShown) setShown(true);

  return (
    <details
      open={isShown}
      onToggle={(event) => setShown(event.currentTarget.open)}
      className="group/fold -my-1"
    >
      <summary
        onClick={(event) => isOpen && event.preventDefault()}
        className="flex list-none items-start justify-between gap-4 py-1"
      >
        <span className="min-w-0 text-muted">{summary}</span>
        <span className={cn("shrink-0 font-medium text-accent", isOpen && "invisible")}>
          <span className="group-open/fold:hidden">{useReadOnly() ? "Show" : "Edit"} details</span>
          <span className="not-group-open/fold:hidden">Hide details</span>
        </span>
      </summary>
      <div className="space-y-5 pt-3 pb-1">{children}</div>
    </details>
  );
}
