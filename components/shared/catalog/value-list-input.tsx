"use client";

import { useState, type ReactNode } from "react";
import type { Typed, Value } from "@/lib/engine/model/values";
import { describeValue } from "@/lib/engine/model/wording";
import { Chips } from "../../ui/chips";
import { useWords } from "./catalog-context";
import { isPicked, ValueInput } from "./value-input";

interface ValueListInputProps {
  typed: Typed;
  values: Value[];
  disabled?: boolean;
  onChange: (values: Value[]) => void;
}

/** The values of "is one of": each is picked or typed, and then shown as a chip. */
export function ValueListInput({
  typed,
  values,
  disabled,
  onChange,
}: ValueListInputProps): ReactNode {
  const words = useWords();
  const [typing, setTyping] = useState<Value>(null);

  function add(value: Value): void {
    if (value !== null && !values.includes(value)) onChange([...values, value]);
    setTyping(null);
  }

  return (
    <div className="space-y-1">
      {!disabled && (
        <ValueInput
          typed={typed}
          value={typing}
          placeholder={isPicked(typed) ? "Add a value" : "Type a value, then Enter"}
          onChange={isPicked(typed) ? add : setTyping}
          onFinish={() => add(typing)}
        />
      )}
      {/* The height is reserved, so that a chip added on blur does not move Save during a click. */}
      <div className="min-h-6">
        <Chips
          labels={values.map((value) => describeValue(words, typed, value))}
          onRemove={disabled ? undefined : (index) => onChange(values.toSpliced(index, 1))}
        />
      </div>
    </div>
  );
}
