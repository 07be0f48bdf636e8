"use client";

import type { ReactNode } from "react";
import type { Bill, Way } from "@/lib/engine/model/promising/supply-chain";
import { BILL_TYPES, WAY_NAMES } from "@/lib/engine/model/promising/wording";
import type { SetupChoices } from "@/lib/services/promising/setup/queries";
import { partOf, type PartBinding } from "../../shared/editing/binding";
import { NumberField, TextField } from "../../shared/editing/bound-fields";
import { ChoiceField, CodeField, RecordField } from "../../shared/editing/picked-fields";
import { RowsField } from "../../shared/editing/rows-field";
import { THREE, TWO } from "../../ui/field";
import { Part } from "../../ui/panel";
import { CalendarField, type FieldsProps, type Forms } from "./parts";

const BLANK_WAYS: Record<Way["type"], Way> = {
  make: { type: "make" },
  transfer: { type: "transfer", from: "" },
  buy: { type: "buy", supplier: "" },
};

function WayFields({ of, choices }: { of: PartBinding<Way>; choices: SetupChoices }): ReactNode {
  const { form } = of;

  return (
    <div className={THREE}>
      <ChoiceField
        of={of}
        name="type"
        label="Way"
        options={WAY_NAMES}
        onChange={(type) => of.replace(BLANK_WAYS[type])}
      />
      {form.type === "transfer" && (
        <RecordField of={{ ...of, form }} name="from" label="From" object="WAREHOUSE" />
      )}
      {form.type === "buy" && (
        <>
          <CodeField of={{ ...of, form }} name="supplier" label="From" items={choices.suppliers} />
          <NumberField
            of={{ ...of, form }}
            name="leadDays"
            label="Lead Time in Working Days"
            none="The supplier’s own"
          />
        </>
      )}
    </div>
  );
}

function ReplenishmentFields({ of, choices }: FieldsProps<"replenishment">): ReactNode {
  return (
    <>
      <div className={TWO}>
        <RecordField of={of} name="item" label="Item" object="ITEM" />
        <RecordField of={of} name="warehouse" label="Warehouse" object="WAREHOUSE" />
      </div>

      <Part title="Ways" hint="The first way that covers the whole shortage in time is used.">
        <RowsField of={partOf(of, "ways")} noun="way" blank={() => BLANK_WAYS.buy}>
          {(way) => <WayFields of={way} choices={choices} />}
        </RowsField>
      </Part>
    </>
  );
}

const COMPONENTS: Record<Bill["type"], { title: string; hint: string }> = {
  standard: {
    title: "Components",
    hint: "The components of one unit. They must be in stock when the work starts.",
  },
  model: {
    title: "Mandatory Components",
    hint: "The components of one unit. Each order adds its own options.",
  },
  configuration: {
    title: "Options",
    hint: "An order for the model with exactly these options uses this item’s stock first.",
  },
  kit: { title: "Included Items", hint: "The items in one kit. They ship together." },
};

const isWorkedOn = (type: Bill["type"]): boolean => type === "standard" || type === "model";

function BillFields({ of, choices }: FieldsProps<"bill">): ReactNode {
  const { form, change } = of;

  return (
    <>
      <div className={THREE}>
        <RecordField of={of} name="item" label="Item" object="ITEM" />
        <ChoiceField
          of={of}
          name="type"
          label="Type"
          options={BILL_TYPES}
          onChange={(type) =>
            change({
              type,
              model: undefined,
              ...(!isWorkedOn(type) && { leadDays: 0, resources: [] }),
            })
          }
        />

        {form.type === "configuration" && (
          <RecordField of={of} name="model" label="Model" object="ITEM" />
        )}
        {isWorkedOn(form.type) && (
          <NumberField of={of} name="leadDays" label="Lead Time in Working Days" />
        )}
      </div>

      <Part {...COMPONENTS[form.type]}>
        <RowsField
          of={partOf(of, "components")}
          noun="component"
          blank={() => ({ item: "", quantity: 1 })}
        >
          {(row) => (
            <div className={THREE}>
              <RecordField
                of={row}
                name="item"
                label="Item"
                object="ITEM"

                className="col-span-2"
              />
              <NumberField of={row} name="quantity" label="Quantity" />
            </div>
          )}
        </RowsField>
      </Part>

      {isWorkedOn(form.type) && (
        <Part title="Resources">
          <RowsField
            of={partOf(of, "resources")}
            noun="resource"
            blank={() => ({ resource: "", hours: 1 })}
          >
            {(row) => (
              <div className={THREE}>
                <CodeField
                  of={row}
                  name="resource"
                  label="Resource"
                  items={choices.resources}

                  className="col-span-2"
                />
                <NumberField of={row} name="hours" label="Hours for One Unit" />
              </div>
            )}
          </RowsField>
        </Part>
      )}
    </>
  );
}

function ResourceFields({ of, choices }: FieldsProps<"resource">): ReactNode {
  return (
    <div className={THREE}>
      <TextField of={of} name="name" label="Name" />
      <NumberField of={of} name="hoursPerDay" label="Hours a Day" />
      <CalendarField of={of} choices={choices} label="Calendar" />
    </div>
  );
}

function SupplierFields({ of, choices }: FieldsProps<"supplier">): ReactNode {
  return (
    <div className={TWO}>
      <TextField of={of} name="name" label="Name" />
      <CalendarField of={of} choices={choices} label="Calendar" />
      <NumberField
        of={of}
        name="leadDays"
        label="Lead Time in Working Days"
        hint="From placing the purchase order until the goods arrive."
      />
      <NumberField
        of={of}
        name="unitsPerDay"
        label="Units a Day"
        none="No limit"
        hint="For all the supplier’s items together."
      />
    </div>
  );
}

export const MAKING_FORMS = {
  replenishment: [ReplenishmentFields, { ways: [{ type: "make" }] }],
  bill: [
    BillFields,
    { type: "standard", leadDays: 0, components: [{ item: "", quantity: 1 }], resources: [] },
  ],
  resource: [ResourceFields, { hoursPerDay: 8 }],
  supplier: [SupplierFields, { leadDays: NaN }],
} satisfies Partial<Forms>;
