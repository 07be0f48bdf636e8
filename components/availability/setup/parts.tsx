"use client";

import type { ComponentType, ReactNode } from "react";
import type { SetupChoices } from "@/lib/services/promising/setup/queries";
import type { ItemValues } from "@/lib/services/setup/items";
import type { PromisingKind } from "@/lib/services/setup/kinds/promising";
import type { Binding } from "../../shared/editing/binding";
import { CodeField } from "../../shared/editing/picked-fields";

export interface FieldsProps<Kind extends PromisingKind> {
  of: Binding<ItemValues[Kind]>;
  choices: SetupChoices;
}

/** Each kind's fields, and how a new row starts. NaN shows as a number that is yet to be typed. */
export type Forms = {
  [Kind in PromisingKind]: [
    Fields: ComponentType<FieldsProps<Kind>>,
    blank: Partial<ItemValues[Kind]>,
  ];
};

type CalendarFieldProps = {
  of: Binding<{ calendar?: string }>;
  choices: SetupChoices;
  label: string;
};

export function CalendarField({ choices, ...field }: CalendarFieldProps): ReactNode {
  return <CodeField {...field} name="calendar" items={choices.calendars} none="Open every day" />;
}
