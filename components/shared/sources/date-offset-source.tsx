"use client";

import { useMemo, type ReactNode } from "react";
import { describePath } from "@/lib/engine/model/wording";
import { useWords } from "../catalog/catalog-context";
import { pathOptions } from "../catalog/paths";
import { NumberField } from "../editing/bound-fields";
import { ChoiceField, CodeField, PickField } from "../editing/picked-fields";
import { PAIR, type SourceProps } from "./source-props";

const UNITS = { days: "Days", workingDays: "Working days", months: "Months" };

export function DateOffsetSource({ of, entity, target }: SourceProps<"dateOffset">): ReactNode {
  const { catalog } = useWords();
  const { path = "", unit } = of.form;

  const dates = useMemo(
    () => pathOptions(catalog, entity, ({ end }) => end.type === "date" && end !== target),
    [catalog, entity, target],
  );

  return (
    <div className={PAIR}>
      <PickField
        of={of}
        name="path"
        label="Count from"
        options={dates}
        none="Today"
        fallbackText={describePath(catalog, entity, path)}
      />
      <NumberField of={of} name="amount" label="Add" hint="A minus sign counts back." />

      <ChoiceField
        of={of}
        name="unit"
        label="Unit"
        options={UNITS}
        onChange={(next) => of.change({ unit: next, calendar: undefined })}
      />

      {unit === "workingDays" && (
        <CodeField
          of={of}
          name="calendar"
          label="Calendar"
          items={[...catalog.calendars.values()]}
          none="Monday to Friday"
        />
      )}
    </div>
  );
}
