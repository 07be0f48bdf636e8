"use client";

import type { ReactNode } from "react";
import { attributeName } from "@/lib/engine/model/pricing/wording";
import type { Value } from "@/lib/engine/model/values";
import { useWords } from "../../shared/catalog/catalog-context";
import { AwaitingAttribute } from "../../shared/catalog/value-input";
import { bind, BoundField, type BoundProps } from "../../shared/editing/bound-fields";
import { PickField, TypedField } from "../../shared/editing/picked-fields";
import { attributeOptions, type AttributeFilter } from "./attribute-options";

/** Chooses a pricing attribute. */
export function AttributeField<Form>({
  suits,
  ...props
}: BoundProps<Form, string> & { suits: AttributeFilter }): ReactNode {
  const words = useWords();
  const { value } = bind<Form, string>(props);

  return (
    <PickField
      {...props}
      options={attributeOptions(words, suits)}
      fallbackText={value && attributeName(words, value)}
      emptyText="No linked attribute fits here. See Attribute Linking."
    />
  );
}

/** A value of a pricing attribute. */
export function AttributeValueField<Form>({
  attribute,
  ...props
}: BoundProps<Form, Value> & { attribute: string }): ReactNode {
  const typed = useWords().pricingAttributes.get(attribute);
  if (typed) return <TypedField {...props} typed={typed} />;

  return (
    <BoundField {...bind<Form, Value>(props).field}>
      <AwaitingAttribute />
    </BoundField>
  );
}
