"use client";

import type { ReactNode } from "react";
import { productValues, type Products } from "@/lib/engine/model/pricing/qualifiers";
import { useWords } from "../../shared/catalog/catalog-context";
import { ValueListInput } from "../../shared/catalog/value-list-input";
import { partOf, type Binding } from "../../shared/editing/binding";
import { BoundField } from "../../shared/editing/bound-fields";
import { ProductAttributeField } from "../parts/common-fields";

/** A modifier is for all products, for one, or for several. */
export function ProductFields({ of }: { of: Binding<{ product?: Products }> }): ReactNode {
  const product = partOf(of, "product");
  const typed = useWords().pricingAttributes.get(product?.form.attribute ?? "");

  return (
    <>
      <ProductAttributeField
        of={of}
        none="All products"
        onChange={(next) => of.change({ product: next })}
      />

      {product && typed && (
        <BoundField of={product} name="value" label="Product" className="@2xl:col-span-2">
          <ValueListInput
            typed={typed}
            values={productValues(product.form).filter((each) => each !== null)}
            onChange={(values) =>
              product.change({ value: values.length > 1 ? values : (values[0] ?? null) })
            }
          />
        </BoundField>
      )}
    </>
  );
}
