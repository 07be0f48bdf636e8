"use client";

import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Entity } from "@/lib/engine/model/dictionary";
import type { Target } from "@/lib/services/evaluation/preview/request";
import type { PartView } from "@/lib/services/evaluation/preview/run-preview";
import { useEntity, useWords } from "../shared/catalog/catalog-context";
import { Button, IconButton } from "../ui/button";
import { DocumentField } from "./document-field";
import { FIELD_COLUMNS } from "./part-fields";
import { usePreviewControls } from "./preview-context";

/** An entity that was added in the dictionary goes by its own name. */
function nounFor({ seeded, name }: Entity, { line }: Target): string {
  if (!seeded) return name;
  return line === undefined ? "Payment" : "Line payment";
}

/** `owner` is the header or the line that the payment is for. */
export function AddPayment({ owner, entity }: { owner: Target; entity: string }): ReactNode {
  const noun = nounFor(useEntity(entity), owner);
  const { edit } = usePreviewControls();

  return (
    <Button icon={Plus} data-adds onClick={() => edit({ action: "addPayment", target: owner })}>
      Add {noun.toLowerCase()}
    </Button>
  );
}

export function Payments({ payments }: { payments: PartView[] }): ReactNode {
  const { edit } = usePreviewControls();

  const { catalog } = useWords();

  return payments.map((payment, index) => {
    const entity = catalog.entities.get(payment.entity);
    const name = `${entity && nounFor(entity, payment.target)} ${index + 1}`;

    return (
      <div key={index} role="group" aria-label={name} className="pb-3">
        <div className="mx-2 mb-1 flex items-end justify-between border-b">
          <h3 className="pb-1 text-xs font-semibold">{name}</h3>
          <IconButton
            label={`Remove ${name.toLowerCase()}`}
            icon={Trash2}
            onClick={() => edit({ action: "remove", target: payment.target })}
          />
        </div>

        <div className={FIELD_COLUMNS}>
          {payment.fields.map((field) => (
            <DocumentField key={field.attribute} part={payment} field={field} />
          ))}
        </div>
      </div>
    );
  });
}
