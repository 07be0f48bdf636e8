"use client";

import type { ReactNode } from "react";
import { WEEKDAYS, type Weekday } from "@/lib/engine/model/days";
import { WEEKDAY_NAMES } from "@/lib/engine/model/promising/wording";
import { errorOf, partOf, rowsOf } from "../../shared/editing/binding";
import { BoundError, CheckField, NumberField, TextField } from "../../shared/editing/bound-fields";
import { CodeField, RecordField, ValuesField } from "../../shared/editing/picked-fields";
import { THREE, TWO } from "../../ui/field";
import { Checkbox } from "../../ui/toggles";
import { CalendarField, type FieldsProps, type Forms } from "./parts";

function CalendarFields({ of }: FieldsProps<"calendar">): ReactNode {
  const { form, change } = of;
  const isClosed = (day: Weekday): boolean => form.closedWeekdays.includes(day);
  const toggle = (day: Weekday): void =>
    change({ closedWeekdays: WEEKDAYS.filter((each) => isClosed(each) !== (each === day)) });

  const datesError = rowsOf(partOf(of, "closedDates"))
    .map((date) => errorOf(date))
    .find(Boolean);

  return (
    <>
      <TextField of={of} name="name" label="Name" />

      <fieldset>
        <legend className="text-xs font-medium text-muted">Closed every</legend>
        <div className="flex flex-wrap gap-x-4">
          {WEEKDAYS.map((day) => (
            <Checkbox
              key={day}
              label={WEEKDAY_NAMES[day]}
              checked={isClosed(day)}
              onChange={() => toggle(day)}
            />
          ))}
        </div>
        <BoundError of={of} name="closedWeekdays" />
      </fieldset>

      <ValuesField
        of={of}
        name="closedDates"
        label="Closed Dates"
        typed={{ type: "date" }}
        hint="Enter a date, then press Enter."
        error={datesError}
        onChange={(dates) => change({ closedDates: dates.map(String).toSorted() })}
      />
    </>
  );
}

function SourcingRuleFields({ of, choices }: FieldsProps<"sourcingRule">): ReactNode {
  const { site, country } = of.form;

  return (
    <>
      <div className={THREE}>
        <RecordField of={of} name="item" label="Item" object="ITEM" none="Any item" />
        <RecordField
          of={of}
          name="site"
          label="Ship To"
          object="SITE"
          none={country ? "Any site" : "Anywhere"}
          disabled={Boolean(country)}
        />
        <CodeField
          of={of}
          name="country"
          label="Or to Country"
          items={choices.countries}
          none="None"
          disabled={Boolean(site)}
        />
      </div>

      <ValuesField
        of={of}
        name="warehouses"
        label="Warehouses"
        typed={{ type: "reference", object: "WAREHOUSE" }}
        hint="Add the preferred warehouse first. A line ships from the first warehouse that meets its request date, or else from the warehouse with the earliest date."
      />
    </>
  );
}

function LaneFields({ of, choices }: FieldsProps<"lane">): ReactNode {
  const { form } = of;

  return (
    <>
      <div className={TWO}>
        <RecordField of={of} name="from" label="From" object="WAREHOUSE" />
        <RecordField of={of} name="shipMethod" label="Shipping Method" object="SHIPPING_METHOD" />
      </div>

      <div className={THREE}>
        <RecordField
          of={of}
          name="to"
          label="To Site"
          object="SITE"
          none={form.toWarehouse || form.toCountry ? "None" : "Anywhere"}
          disabled={Boolean(form.toWarehouse ?? form.toCountry)}
        />
        <RecordField
          of={of}
          name="toWarehouse"
          label="Or to Warehouse"
          object="WAREHOUSE"
          none="None"
          disabled={Boolean(form.to ?? form.toCountry)}
        />
        <CodeField
          of={of}
          name="toCountry"
          label="Or to Country"
          items={choices.countries}
          none="None"
          disabled={Boolean(form.to ?? form.toWarehouse)}
        />
      </div>

      <div className={TWO}>
        <NumberField of={of} name="days" label="Transit Days" />
        <CalendarField of={of} choices={choices} label="Carrier’s Calendar" />
      </div>

      <CheckField of={of} name="default" label="Default between these places" />
    </>
  );
}

function SiteFields({ of, choices }: FieldsProps<"site">): ReactNode {
  return (
    <div className={TWO}>
      <RecordField of={of} name="code" label="Site" object="SITE" />
      <CalendarField of={of} choices={choices} label="Receiving Calendar" />
    </div>
  );
}

export const SHIPPING_FORMS = {
  calendar: [CalendarFields, { closedWeekdays: ["sat", "sun"], closedDates: [] }],
  sourcingRule: [SourcingRuleFields, { warehouses: [] }],
  lane: [LaneFields, { days: NaN, default: false }],
  site: [SiteFields, {}],
} satisfies Partial<Forms>;
