"use client";

import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Target } from "@/lib/services/preview/request";
import type { PartView } from "@/lib/services/preview/run-preview";
import { Button, IconButton } from "../ui/button";
import { DocumentField } from "./document-field";
import { FIELD_COLUMNS } from "./part-fields";
import { usePreviewControls } from "./preview-context";

/** `owner` is the header or the line that the payment is for. */
export function AddPayment({ owner }: { owner: Target }): ReactNode {
  const { edit } = usePreviewControls();

  return (
    <Button icon={Plus} onClick={() => edit({ action: "addPayment", target: owner })}>
      {owner.line === undefined ? "Add payment" : "Add line payment"}
    </Button>
  );
}

export function Payments({ payments }: { payments: PartView[] }): ReactNode {
  const { edit } = usePreviewControls();

  return payments.map((payment, index) => {
    const name = `${payment.target.line === undefined ? "Payment" : "Line payment"} ${index + 1}`;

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
