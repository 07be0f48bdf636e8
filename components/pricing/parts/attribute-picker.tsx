"use client";

import type { ReactNode } from "react";
import { attributeName } from "@/lib/engine/model/pricing/wording";
import type { Value } from "@/lib/engine/model/values";
import { useWords } from "../../shared/catalog/catalog-context";
import { ValueInput } from "../../shared/catalog/value-input";
import { TextInput } from "../../ui/input";
import { Picker, type PickerLook } from "../../ui/picker";
import { attributeOptions, type AttributeFilter } from "./attribute-options";

interface AttributePickerProps extends PickerLook {
  value: string | undefined;
  suits: AttributeFilter;
  onChange: (attribute: string) => void;
  onClear?: () => void;
}

export function AttributePicker({ suits, ...picker }: AttributePickerProps): ReactNode {
  const words = useWords();

  return (
    <Picker
      {...picker}
      options={attributeOptions(words, suits)}
      fallbackText={picker.value && attributeName(words, picker.value)}
      emptyText="No linked attribute fits here. See Attribute Linking."
    />
  );
}

interface AttributeValueInputProps {
  attribute: string;
  value: Value | undefined;
  placeholder?: string;
  onChange: (value: Value) => void;
}

export function AttributeValueInput({
  attribute,
  value = null,
  ...input
}: AttributeValueInputProps): ReactNode {
  const typed = useWords().pricingAttributes.get(attribute);

  if (!typed)
    return (
      <TextInput
        disabled
        value=""
        placeholder="Choose an attribute first"
        onChange={input.onChange}
      />
    );
  return <ValueInput {...input} typed={typed} value={value} />;
}
