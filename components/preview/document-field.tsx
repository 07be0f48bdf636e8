"use client";

import type { ReactNode } from "react";
import type { FieldView } from "@/lib/services/evaluation/preview/run-preview";
import { useEntity } from "../shared/catalog/catalog-context";
import { ValueField } from "../shared/catalog/value-field";
import { cn } from "../ui/cn";
import { QUIET_CONTROL } from "../ui/input";
import { WhyButton } from "./origin-mark";
import type { ShownPart } from "./pending";
import { usePreviewControls } from "./preview-context";
import { RecordedNote } from "./recorded-note";

/** What has just happened to a field, what the other setup gives, what was recorded, and any warning. */
export function FieldNotes({
  field,
  className,
}: {
  field: FieldView;
  className?: string;
}): ReactNode {
  const { otherSetup } = usePreviewControls();

  return (
    <div className={cn("text-xs empty:hidden", className)}>
      {field.was !== undefined && <p className="text-muted">was {field.was}</p>}

      {field.outdatedBy && <p className="text-warn">From the earlier {field.outdatedBy}</p>}

      {field.originKind === "substituted" && <p className="text-muted">{field.origin}</p>}

      {field.otherwise !== undefined && (
        <p className="font-medium text-warn">
          {otherSetup} gives: {field.otherwise}
        </p>
      )}

      <RecordedNote recorded={field.recorded} />

      {field.messages?.map((message) => (
        <p key={message} className="text-warn">
          {message}
        </p>
      ))}
    </div>
  );
}

function movedLook(field: FieldView): string {
  return cn("group/field rounded-md", field.was !== undefined && "bg-accent-soft");
}

interface DocumentFieldProps {
  part: ShownPart;
  field: FieldView;
  /** In a table, where the column's heading stands for the label. */
  inTable?: boolean;
}

export function DocumentField({
  part: { entity, target, pending: entered },
  field,
  inTable,
}: DocumentFieldProps): ReactNode {
  const { edit, ask, customer } = usePreviewControls();
  const attribute = useEntity(entity).attributesByCode.get(field.attribute);
  if (!attribute) return null;

  const address = { target, attribute: attribute.code };
  const pending = entered?.get(attribute.code);

  return (
    <ValueField
      label={attribute.name}
      hideLabel={inTable}
      holder={attribute}
      value={pending === undefined ? field.value : pending}
      onCommit={(value) => edit({ action: "set", ...address, value })}
      onKeyDown={(event) => {
        if (event.key !== "F1") return;

        event.preventDefault();
        ask(address);
      }}
      className={cn(
        "grid items-start",
        inTable ? "grid-cols-[1fr_auto]" : "grid-cols-[42%_1fr_auto] pl-2",
        movedLook(field),
      )}
      labelClassName={inTable ? undefined : "mb-0 py-[5px] font-normal"}
      input={{
        text: pending === undefined ? field.text : undefined,
        customer,
        placeholder: "—",
        disabled: ["opportunity", "computed"].includes(field.originKind),
        className: QUIET_CONTROL,
      }}
    >
      <WhyButton target={target} field={field} name={attribute.name} />
      <FieldNotes
        field={field}
        className={cn("col-span-2 px-1.75 pb-1", !inTable && "col-start-2")}
      />
    </ValueField>
  );
}
