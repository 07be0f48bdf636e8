"use client";

import { ChevronDown, ChevronUp } from "lucide-react";
import { useSyncExternalStore, type ReactNode } from "react";
import type { FieldView, Preview } from "@/lib/services/evaluation/preview/run-preview";
import { Button } from "../ui/button";
import { DocumentField } from "./document-field";
import { FIELD_COLUMNS, PartFields } from "./part-fields";

const MAIN = [
  "CUSTOMER",
  "CONTACT",
  "ORDER_TYPE",
  "SHIP_TO",
  "PRICE_LIST",
  "CURRENCY",
  "PAYMENT_TERMS",
  "SHIPPING_METHOD",
  "SALESPERSON",
];

/** A header of this many fields leaves room for the lines as it is. */
const FEW = 12;

const PREFERENCE = "all header fields";

function subscribe(listener: () => void): () => void {
  addEventListener("storage", listener);
  return () => removeEventListener("storage", listener);
}

function showAll(isAll: boolean): void {
  localStorage.setItem(PREFERENCE, String(isAll));
  dispatchEvent(new Event("storage"));
}

function isWorthSeeing({
  attribute,
  originKind,
  pinned,
  was,
  otherwise,
  recorded,
  messages,
}: FieldView): boolean {
  return (
    MAIN.includes(attribute) ||
    ["entered", "computed", "substituted"].includes(originKind) ||
    [pinned, was, otherwise, recorded, messages].some((each) => each !== undefined)
  );
}

/** The main fields and those with something to tell, so that the lines stay in sight. The rest on request. */
export function HeaderFields({ preview: { header, type } }: { preview: Preview }): ReactNode {
  const isAll = useSyncExternalStore(
    subscribe,
    () => localStorage.getItem(PREFERENCE) === "true",
    () => false,
  );

  if (type.line === undefined || header.fields.length <= FEW) return <PartFields part={header} />;

  return (
    <>
      {isAll ? (
        <PartFields part={header} />
      ) : (
        <div className={FIELD_COLUMNS}>
          {header.fields.filter(isWorthSeeing).map((field) => (
            <DocumentField key={field.attribute} part={header} field={field} />
          ))}
        </div>
      )}

      <Button
        variant="ghost"
        icon={isAll ? ChevronUp : ChevronDown}
        aria-expanded={isAll}
        className="my-1"
        onClick={() => showAll(!isAll)}
      >
        {isAll ? "Show the main fields only" : `Show all ${header.fields.length} header fields`}
      </Button>
    </>
  );
}
