"use client";

import { useState, type ReactNode } from "react";
import type { ModifierList } from "@/lib/engine/model/pricing/modifiers";
import type { Binding } from "../../shared/editing/binding";
import { CheckField } from "../../shared/editing/bound-fields";
import { NameFields } from "../../shared/editing/name-fields";
import type { Blank } from "../../shared/editing/starting-form";
import { cn } from "../../ui/cn";
import { BESIDE } from "../../ui/field";
import { useReadOnly } from "../../ui/read-only";
import type { AttributeFilter } from "./attribute-options";
import { DateFields, FIELD_GRID, SourceSystemField } from "./common-fields";
import { QualifiersPart } from "./qualifiers-editor";

/** What a price list and a modifier list both have. */
type ListForm = Omit<ModifierList, "code" | "sample" | "lines" | "currency">;

export function blankList(sourceSystem: string): Blank<ListForm> {
  return {
    name: "",
    description: "",
    sourceSystem,
    active: true,
    startDate: undefined,
    endDate: undefined,
    qualifiers: [],
    qualifierGroups: [],
  };
}

interface ListFieldsProps {
  editor: Binding<ListForm> & { isNew: boolean };
  suits?: AttributeFilter;
  /** The currency, and what else only this kind of list has. */
  children: ReactNode;
}

/** The header of a price list or a modifier list. */
export function ListFields({ editor, suits, children }: ListFieldsProps): ReactNode {
  return (
    <>
      <NameFields editor={editor} />

      <div className={FIELD_GRID}>
        <SourceSystemField of={editor} name="sourceSystem" label="Source System" />
        <DateFields of={editor} />
        <CheckField of={editor} name="active" label="Active" className={BESIDE} />
        {children}
      </div>

      <QualifiersPart of={editor} suits={suits} />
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
