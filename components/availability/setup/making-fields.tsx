"use client";

import type { ReactNode } from "react";
import type { Bill, Way } from "@/lib/engine/model/promising/supply-chain";
import { BILL_TYPES } from "@/lib/engine/model/promising/wording";
import {
  CodeField,
  NumberField,
  RecordField,
  RowsField,
  TextField,
  type Binding,
} from "../../shared/editing/bound-fields";
import { RowList } from "../../shared/editing/row-list";
import { Field, TWO } from "../../ui/field";
import { Part } from "../../ui/panel";
import { Choice } from "../../ui/picker";
import { CalendarField, THREE, type FieldsProps } from "./parts";

const WAY_NAMES = { make: "Make", transfer: "Transfer", buy: "Buy" };

const BLANK_WAYS: Record<Way["type"], Way> = {
  make: { type: "make" },
  transfer: { type: "transfer", from: "" },
  buy: { type: "buy", supplier: "" },
};

export function ReplenishmentFields({ of, choices }: FieldsProps<"replenishment">): ReactNode {
  const { ways } = of.form;

  return (
    <>
      <div className={TWO}>
        <RecordField of={of} name="item" label="Item" object="ITEM" />
        <RecordField of={of} name="warehouse" label="Warehouse" object="WAREHOUSE" />
      </div>

      <Part title="Ways" hint="The first way that covers the whole shortage in time is used.">
        <RowList
          noun="way"
          rows={ways}
          blank={() => BLANK_WAYS.buy}
          error={of.errorAt("ways")}
          onChange={(next) => of.change({ ways: next })}
        >
          {(way, change, index) => {
            const errorAt = (path: string): string | undefined =>
              of.errorAt(`ways[${index}].${path}`);
            const bound = <Form,>(form: Form): Binding<Form> => ({ form, change, errorAt });

            return (
              <div className={TWO}>
                <Field label="Way" hideLabel={index > 0} error={errorAt("type")}>
                  <Choice
                    value={way.type}
                    options={WAY_NAMES}
                    onChange={(type) => of.change({ ways: ways.with(index, BLANK_WAYS[type]) })}
                  />
                </Field>

                {way.type === "transfer" && (
                  <RecordField
                    of={bound(way)}
                    name="from"
                    label="From"
                    object="WAREHOUSE"
                    hideLabel={index > 0}
                  />
                )}
                {way.type === "buy" && (
                  <CodeField
                    of={bound(way)}
                    name="supplier"
                    label="From"
                    items={choices.suppliers}
                    hideLabel={index > 0}
                  />
                )}
              </div>
            );
          }}
        </RowList>
      </Part>
    </>
  );
}

const COMPONENTS: Record<Bill["type"], { title: string; hint: string }> = {
  standard: { title: "Components", hint: "For one unit. They must be there when the work starts." },
  model: { title: "Mandatory Components", hint: "For one unit. Its options come with each order." },
  configuration: {
    title: "Options",
    hint: "A model ordered with just these takes this item’s stock first.",
  },
  kit: { title: "Included Items", hint: "For one kit. They ship together." },
};

const isWorkedOn = (type: Bill["type"]): boolean => type === "standard" || type === "model";

export function BillFields({ of, choices }: FieldsProps<"bill">): ReactNode {
  const { form, change, errorAt } = of;

  return (
    <>
      <div className={THREE}>
        <RecordField of={of} name="item" label="Item" object="ITEM" />
        <Field label="Type" error={errorAt("type")}>
          <Choice
            value={form.type}
            options={BILL_TYPES}
            onChange={(type) =>
              change({
                type,
                model: undefined,
                ...(!isWorkedOn(type) && { leadDays: 0, resources: [] }),
              })
            }
          />
        </Field>

        {form.type === "configuration" && (
          <RecordField of={of} name="model" label="Model" object="ITEM" />
        )}
        {isWorkedOn(form.type) && (
          <NumberField of={of} name="leadDays" label="Lead Time in Working Days" />
        )}
      </div>

      <Part {...COMPONENTS[form.type]}>
        <RowsField of={of} name="components" noun="component" blank={{ item: "", quantity: 1 }}>
          {(row, hideLabel) => (
            <div className={THREE}>
              <RecordField
                of={row}
                name="item"
                label="Item"
                object="ITEM"
                hideLabel={hideLabel}
                className="col-span-2"
              />
              <NumberField of={row} name="quantity" label="Quantity" hideLabel={hideLabel} />
            </div>
          )}
        </RowsField>
      </Part>

      {isWorkedOn(form.type) && (
        <Part title="Resources">
          <RowsField of={of} name="resources" noun="resource" blank={{ resource: "", hours: 1 }}>
            {(row, hideLabel) => (
              <div className={THREE}>
                <CodeField
                  of={row}
                  name="resource"
                  label="Resource"
                  items={choices.resources}
                  hideLabel={hideLabel}
                  className="col-span-2"
                />
                <NumberField
                  of={row}
                  name="hours"
                  label="Hours for One Unit"
                  hideLabel={hideLabel}
                />
              </div>
            )}
          </RowsField>
        </Part>
      )}
    </>
  );
}

export function ResourceFields({ of, choices }: FieldsProps<"resource">): ReactNode {
  return (
    <div className={THREE}>
      <TextField of={of} name="name" label="Name" />
      <NumberField of={of} name="hoursPerDay" label="Hours a Day" />
      <CalendarField of={of} choices={choices} label="Calendar" />
    </div>
  );
}

export function SupplierFields({ of, choices }: FieldsProps<"supplier">): ReactNode {
  return (
    <div className={TWO}>
      <TextField of={of} name="name" label="Name" />
      <CalendarField of={of} choices={choices} label="Calendar" />
      <NumberField
        of={of}
        name="leadDays"
        label="Lead Time in Working Days"
        hint="From the order to the warehouse."
      />
      <NumberField
        of={of}
        name="unitsPerDay"
        label="Units a Day"
        none="No limit"
        hint="Of all its items together."
      />
    </div>
  );
}
