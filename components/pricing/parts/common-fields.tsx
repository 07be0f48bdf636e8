"use client";

import type { ReactNode } from "react";
import type { Product } from "@/lib/engine/model/pricing/qualifiers";
import { useWords } from "../../shared/catalog/catalog-context";
import { Field } from "../../ui/field";
import { TextInput } from "../../ui/input";
import { FormNumberInput } from "../../ui/number-input";
import { Picker } from "../../ui/picker";
import type { ErrorAt } from "./attribute-options";
import { AttributePicker, AttributeValueInput } from "./attribute-picker";

/** Two fields across, or four where there is room. */
export const FIELD_GRID = "grid grid-cols-2 items-start gap-3 @2xl:grid-cols-4";

/** A part of a form, as the fields that edit it see it. */
export interface FormPart<Fields> {
  form: Fields;
  change: (fields: Partial<Fields>) => void;
  errorAt: ErrorAt;
}

export function DateFields({
  form,
  change,
  errorAt,
}: FormPart<{ startDate?: string; endDate?: string }>): ReactNode {
  return (["startDate", "endDate"] as const).map((field) => (
    <Field
      key={field}
      label={field === "startDate" ? "Start Date" : "End Date"}
      error={errorAt(field)}
    >
      <TextInput
        type="date"
        max="9999-12-31"
        value={form[field] ?? ""}
        onChange={(day) => change({ [field]: day || undefined })}
      />
    </Field>
  ));
}

export function PrecedenceField({
  form,
  change,
  errorAt,
}: FormPart<{ precedence?: number }>): ReactNode {
  return (
    <Field label="Precedence" error={errorAt("precedence")}>
      <FormNumberInput
        value={form.precedence}
        placeholder="Automatic"
        onChange={(precedence) => change({ precedence })}
        onClear={() => change({ precedence: undefined })}
      />
    </Field>
  );
}

interface SourceSystemPickerProps {
  value: string;
  disabled?: boolean;
  onChange: (code: string) => void;
}

export function SourceSystemPicker(props: SourceSystemPickerProps): ReactNode {
  const systems = useWords().pricing.transactionEntity?.sourceSystems ?? [];
  const options = systems.map(({ code, description, enabled }) => ({
    value: code,
    label: description || code,
    tag: enabled ? code : `${code}, disabled`,
  }));

  return <Picker {...props} options={options} fallbackText={props.value} />;
}

interface ProductFieldsProps {
  product: Product | undefined;
  errorAt: ErrorAt;
  onChange: (product: Product) => void;
  /** Given, the product may be left out. */
  onClear?: () => void;
}

export function ProductFields({
  product,
  errorAt,
  onChange,
  onClear,
}: ProductFieldsProps): ReactNode {
  const { pricingAttributes } = useWords();

  function choose(attribute: string): void {
    const listed = pricingAttributes.get(attribute)?.valueSet?.values ?? [];
    onChange({ attribute, value: listed.length === 1 ? (listed[0] ?? null) : null });
  }

  return (
    <>
      <Field label="Product Attribute" error={errorAt("product.attribute") ?? errorAt("product")}>
        <AttributePicker
          value={product?.attribute}
          suits={({ context }) => context.type === "product"}
          placeholder={onClear && "All products"}
          onChange={choose}
          onClear={onClear}
        />
      </Field>

      {product && (
        <Field label="Product" error={errorAt("product.value")} className="@2xl:col-span-2">
          <AttributeValueInput
            attribute={product.attribute}
            value={product.value}
            onChange={(value) => onChange({ ...product, value })}
          />
        </Field>
      )}
    </>
  );
}
