"use client";

import type { ReactNode } from "react";
import { groupBy } from "@/lib/engine/model/collections";
import type { PartView } from "@/lib/services/preview/run-preview";
import { useEntity } from "../catalog/catalog-context";
import { DocumentField } from "./document-field";

export const FIELD_COLUMNS =
  "grid grid-cols-[repeat(auto-fill,minmax(21rem,1fr))] items-start gap-x-5";

/** The fields of a header or line, under their headings. `except` are shown elsewhere. */
export function PartFields({
  part,
  except = [],
}: {
  part: PartView;
  except?: string[];
}): ReactNode {
  const { attributesByCode } = useEntity(part.entity);
  const shown = part.fields.filter(({ attribute }) => !except.includes(attribute));
  const sections = groupBy(
    shown,
    ({ attribute }) => attributesByCode.get(attribute)?.section ?? "Other",
  );

  return (
    <div className={FIELD_COLUMNS}>
      {[...sections].map(([heading, fields]) => (
        <div key={heading} role="group" aria-label={heading} className="space-y-px pb-3">
          <h3 className="mx-2 mb-1 border-b pb-1 text-xs font-semibold">{heading}</h3>

          {fields.map((field) => (
            <DocumentField key={field.attribute} part={part} field={field} />
          ))}
        </div>
      ))}
    </div>
  );
}
