"use client";

import type { ReactNode } from "react";
import { isEmpty, sameType } from "@/lib/engine/model/values";
import { describeValue } from "@/lib/engine/model/wording";
import { useWords } from "../catalog/catalog-context";
import { errorOf } from "../editing/binding";
import { OtherAttribute } from "./other-attribute";
import type { SourceProps } from "./source-props";

export function DictionarySource({ of, entity, target }: SourceProps<"dictionary">): ReactNode {
  const words = useWords();
  const source = of.form;
  const holder = words.catalog.entities.get(source.entity ?? entity.code);
  const value = holder?.attributesByCode.get(source.attribute ?? target.code)?.default;

  return (
    <OtherAttribute
      entity={entity}
      target={target}
      of={of}
      suits={(attribute) => sameType(attribute, target) && !isEmpty(attribute.default)}
      hint={
        isEmpty(value)
          ? "It has no dictionary default."
          : `Its default is ${describeValue(words, target, value)}.`
      }
      error={errorOf(of, "entity") ?? errorOf(of, "attribute")}
    />
  );
}
