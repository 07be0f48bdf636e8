"use client";

import type { ReactNode } from "react";
import { byName } from "@/lib/engine/model/wording";
import { useWords } from "../../shared/catalog/catalog-context";
import { Picker } from "../../ui/picker";

interface FunctionPickerProps {
  value: string | undefined;
  onChange: (code: string) => void;
  onClear?: () => void;
}

export function FunctionPicker(props: FunctionPickerProps): ReactNode {
  const functions = [...useWords().catalog.functions.values()].sort(byName);
  const options = functions.map(({ code, name, description }) => ({
    value: code,
    label: name,
    hint: description,
  }));

  return (
    <Picker
      {...props}
      options={options}
      placeholder={props.onClear && "None"}
      emptyText="Write one under Functions first."
    />
  );
}
