"use client";

import { memo, type ReactNode } from "react";
import { groupBy } from "@/lib/engine/model/collections";
import type { PartView } from "@/lib/services/evaluation/preview/run-preview";
import { useEntity } from "../shared/catalog/catalog-context";
import { DocumentField } from "./document-field";
import { EnteredAttributes } from "./entered-attributes";

export const FIELD_COLUMNS =
  "grid grid-cols-[repeat(auto-fill,minmax(21rem,1fr))] items-start gap-x-5";

function Section({ heading, children }: { heading: string; children: ReactNode }): ReactNode {
  return (
    <div role="group" aria-label={heading} className="space-y-px pb-3">
      <h3 className="mx-2 mb-1 border-b pb-1 text-xs font-semibold">{heading}</h3>
      {children}
    </div>
  );
}

/** The fields of a header or line, under their headings. `except` are shown elsewhere. */
export const PartFields = memo(function PartFields({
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
        <Section key={heading} heading={heading}>
          {fields.map((field) => (
            <DocumentField key={field.attribute} part={part} field={field} />
          ))}
        </Section>
      ))}

      {part.attributes.length > 0 && (
        <Section heading="Pricing Attributes">
          <EnteredAttributes part={part} />
        </Section>
      )}
    </div>
  );
});
