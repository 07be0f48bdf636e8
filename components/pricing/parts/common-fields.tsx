"use client";

import type { ReactNode } from "react";
import type { Product, Products } from "@/lib/engine/model/pricing/qualifiers";
import { useWords } from "../../shared/catalog/catalog-context";
import { errorOf, type Binding } from "../../shared/editing/binding";
import { bind, TextField, type BoundProps } from "../../shared/editing/bound-fields";
import { PickField } from "../../shared/editing/picked-fields";
import { AttributeField } from "./attribute-fields";

/** Two fields across, or four where there is room. */
export const FIELD_GRID = "grid grid-cols-2 items-start gap-3 @2xl:grid-cols-4";

export function DateFields({
  of,
}: {
  of: Binding<{ startDate?: string; endDate?: string }>;
}): ReactNode {
  const date = { of, type: "date", input: { max: "9999-12-31" } } as const;

  return (
    <>
      <TextField {...date} name="startDate" label="Start Date" />
      <TextField {...date} name="endDate" label="End Date" />
    </>
  );
}

export function SourceSystemField<Form>(props: BoundProps<Form, string>): ReactNode {
  const systems = useWords().pricing.transactionEntity?.sourceSystems ?? [];
  const options = systems.map(({ code, description, enabled }) => ({
    value: code,
    label: description || code,
    tag: enabled ? code : `${code}, disabled`,
  }));

  return <PickField {...props} options={options} fallbackText={bind(props).value} />;
}

interface ProductAttributeFieldProps {
  of: Pick<Binding<{ product?: Products }>, "form" | "problems">;
  /** What leaving the product out means. Without this, it is required. */
  none?: string;
  onChange: (product: Product | undefined) => void;
}

/** Choosing another attribute starts the product afresh. */
export function ProductAttributeField({
  of,
  none,
  onChange,
}: ProductAttributeFieldProps): ReactNode {
  const { pricingAttributes } = useWords();

  function choose({ attribute }: { attribute?: string }): void {
    const listed = pricingAttributes.get(attribute ?? "")?.valueSet?.values ?? [];
    onChange(
      attribute
        ? { attribute, value: listed.length === 1 ? (listed[0] ?? null) : null }
        : undefined,
    );
  }

  const form = { attribute: of.form.product?.attribute };
  const product = { form, change: choose, problems: of.problems, path: "product" };

  return (
    <AttributeField
      of={product}
      name="attribute"
      label="Product Attribute"
      suits={({ context }) => context.type === "product"}
      none={none}
      error={errorOf(product, "attribute") ?? errorOf(product)}
    />
  );
}
