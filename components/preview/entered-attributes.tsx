"use client";

import type { ReactNode } from "react";
import { outsideValueSet } from "@/lib/engine/model/pricing/catalog";
import type { PartView } from "@/lib/services/preview/run-preview";
import { useWords } from "../catalog/catalog-context";
import { ValueField } from "../catalog/value-field";
import { QUIET_CONTROL } from "../ui/input";
import { usePreviewControls } from "./preview-context";

/** The pricing attributes whose method is User Entered. */
export function EnteredAttributes({ part: { target, attributes } }: { part: PartView }): ReactNode {
  const { pricingAttributes } = useWords();
  const { edit, pendingValue } = usePreviewControls();

  return attributes.map(({ attribute: code, value, text }) => {
    const attribute = pricingAttributes.get(code);
    const pending = pendingValue({ target, attribute: code });

    return (
      attribute && (
        <ValueField
          key={code}
          label={attribute.name}
          holder={attribute}
          faultOf={(typed) => outsideValueSet(attribute, typed)}
          value={pending === undefined ? value : pending}
          onCommit={(next) => edit({ action: "enter", target, attribute: code, value: next })}
          className="grid grid-cols-[42%_1fr_2.25rem] items-start pl-2"
          labelClassName="mb-0 py-[5px] font-normal"
          input={{
            text: pending === undefined ? text : undefined,
            placeholder: "—",
            className: QUIET_CONTROL,
          }}
        />
      )
    );
  });
}
