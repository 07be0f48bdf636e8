"use client";

import type { ReactNode } from "react";
import { outsideValueSet } from "@/lib/engine/model/pricing/catalog";
import { useWords } from "../shared/catalog/catalog-context";
import { ValueField } from "../shared/catalog/value-field";
import { QUIET_CONTROL } from "../ui/input";
import type { ShownPart } from "./pending";
import { usePreviewControls } from "./preview-context";

/** The pricing attributes whose method is User Entered. */
export function EnteredAttributes({ part }: { part: ShownPart }): ReactNode {
  const { target, attributes } = part;
  const { pricingAttributes } = useWords();
  const { edit } = usePreviewControls();

  return attributes.map(({ attribute: code, value, text }) => {
    const attribute = pricingAttributes.get(code);
    const pending = part.pending?.get(code);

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
