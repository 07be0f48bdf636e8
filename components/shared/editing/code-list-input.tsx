import type { ReactNode } from "react";
import { Chips } from "../../ui/chips";
import { optionsOf, Picker } from "../../ui/picker";
import { withoutRow } from "../../ui/rows";

interface CodeListInputProps {
  codes: string[];
  items: { code: string; name: string }[];
  placeholder: string;
  onChange: (codes: string[]) => void;
}

/** Chooses several named things, in order. */
export function CodeListInput({
  codes,
  items,
  placeholder,
  onChange,
}: CodeListInputProps): ReactNode {
  return (
    <div className="space-y-1">
      <Picker
        value={undefined}
        options={optionsOf(items.filter(({ code }) => !codes.includes(code)))}
        placeholder={placeholder}
        onChange={(code) => onChange([...codes, code])}
      />
      <Chips
        labels={codes.map((code) => items.find((item) => item.code === code)?.name ?? code)}
        onRemove={(index) => onChange(withoutRow(codes, index))}
      />
    </div>
  );
}
