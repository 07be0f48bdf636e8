"use client";

import type { ReactNode } from "react";
import { useWords } from "../../shared/catalog/catalog-context";
import { functionOptions } from "../../shared/catalog/function-options";
import type { BoundProps } from "../../shared/editing/bound-fields";
import { PickField } from "../../shared/editing/picked-fields";

export function FunctionField<Form>(props: BoundProps<Form, string>): ReactNode {
  const options = functionOptions([...useWords().catalog.functions.values()]);
  return <PickField {...props} options={options} emptyText="Write one under Functions first." />;
}
