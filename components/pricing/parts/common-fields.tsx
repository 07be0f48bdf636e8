"use client";

import type { ReactNode } from "react";
import type { Product } from "@/lib/engine/model/pricing/qualifiers";
import { useWords } from "../../shared/catalog/catalog-context";
import { errorOf, partOf, type Binding } from "../../shared/editing/binding";
import { bind, TextField, type BoundProps } from "../../shared/editing/bound-fields";
import { PickField } from "../../shared/editing/picked-fields";
import { AttributeField, AttributeValueField } from "./attribute-fields";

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

interface ProductFieldsProps {
  of: Binding<{ product?: Product }>;
  /** What leaving the product out means. Without this, it is required. */
  none?: string;
}

export function ProductFields({ of, none }: ProductFieldsProps): ReactNode {
  const { pricingAttributes } = useWords();

  // The attribute can be chosen while there is no product yet.
  const { product: shown = { attribute: "", value: null } } = of.form;
  const product = partOf({ ...of, form: { product: shown } }, "product");

  function choose(attribute: string): void {
    const listed = pricingAttributes.get(attribute)?.valueSet?.values ?? [];
    product.replace({ attribute, value: listed.length === 1 ? (listed[0] ?? null) : null });
  }

  return (
    <>
      <AttributeField
        of={product}
        name="attribute"
        label="Product Attribute"
        suits={({ context }) => context.type === "product"}
        none={none}
        error={errorOf(product, "attribute") ?? errorOf(product)}
        onChange={choose}
        onClear={() => of.change({ product: undefined })}
      />

      {of.form.product && (
        <AttributeValueField
          of={product}
          name="value"
          label="Product"
          attribute={shown.attribute}
          className="@2xl:col-span-2"
        />
      )}
    </>
  );
}
