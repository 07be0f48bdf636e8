"use client";

import type { ReactNode } from "react";
import { ValueField } from "../catalog/value-field";
import { useUrl } from "../session/use-url";

const DAYS = { from: "From", to: "To" };

/** Narrows a list that the server reads to the days `from` and `to`. */
export function DayFilter(): ReactNode {
  const url = useUrl();

  return Object.entries(DAYS).map(([name, label]) => (
    <ValueField
      key={name}
      label={label}
      className="w-36"
      holder={{ name: label, type: "date" }}
      value={url.get(name) ?? null}
      onCommit={(day) => url.load({ [name]: day ?? undefined, page: undefined })}
    />
  ));
}
