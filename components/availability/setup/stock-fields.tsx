"use client";

import type { ReactNode } from "react";
import { HOOK_NAMES } from "@/lib/engine/model/promising/wording";
import { useWords } from "../../shared/catalog/catalog-context";
import { partOf } from "../../shared/editing/binding";
import { NumberField, TextField } from "../../shared/editing/bound-fields";
import {
  ChoiceField,
  CodeField,
  RecordField,
  ValuesField,
} from "../../shared/editing/picked-fields";
import { RowsField } from "../../shared/editing/rows-field";
import { THREE, TWO } from "../../ui/field";
import { Part } from "../../ui/panel";
import { CalendarField, type FieldsProps, type Forms } from "./parts";

function AtpRuleFields({ of }: FieldsProps<"atpRule">): ReactNode {
  return (
    <>
      <TextField of={of} name="name" label="Name" />
      <div className={THREE}>
        <NumberField
          of={of}
          name="pastDueSupplyDays"
          label="Past Due Supply Days"
          none="No limit"
          hint="Supply that is more overdue is left out."
        />
        <NumberField
          of={of}
          name="pastDueDemandDays"
          label="Past Due Demand Days"
          none="No limit"
          hint="Demand that is more overdue is left out."
        />
        <NumberField
          of={of}
          name="infiniteFenceDays"
          label="Infinite Fence Days"
          none="No fence"
          hint="From this many days ahead, any quantity is available."
        />
      </div>
    </>
  );
}

function WarehouseFields({ of, choices }: FieldsProps<"warehouse">): ReactNode {
  return (
    <div className={THREE}>
      <RecordField of={of} name="code" label="Warehouse" object="WAREHOUSE" />
      <CodeField of={of} name="rule" label="ATP Rule" items={choices.rules} none="None" />
      <CalendarField of={of} choices={choices} label="Calendar" />
    </div>
  );
}

function AllocationFields({ of }: FieldsProps<"allocation">): ReactNode {
  return (
    <>
      <div className={TWO}>
        <RecordField of={of} name="item" label="Item" object="ITEM" none="Any item" />
        <RecordField
          of={of}
          name="warehouse"
          label="Warehouse"
          object="WAREHOUSE"
          none="Any warehouse"
        />
      </div>

      <Part
        title="Shares"
        hint="A class of priority 1 that runs short may take from priority 2, but not the other way round. Supply that is not allocated serves all other orders, and any class may take from it."
      >
        <RowsField
          of={partOf(of, "classes")}
          noun="share"
          blank={() => ({ demandClass: "", percent: NaN, priority: of.form.classes.length + 1 })}
        >
          {(row) => (
            <div className={THREE}>
              <RecordField of={row} name="demandClass" label="Demand Class" object="DEMAND_CLASS" />
              <NumberField of={row} name="percent" label="Percent" />
              <NumberField of={row} name="priority" label="Priority" />
            </div>
          )}
        </RowsField>
      </Part>
    </>
  );
}

function SubstituteFields({ of }: FieldsProps<"substitute">): ReactNode {
  return (
    <div className={THREE}>
      <RecordField of={of} name="item" label="Item" object="ITEM" />
      <RecordField of={of} name="substitute" label="Substitute" object="ITEM" />
      <NumberField
        of={of}
        name="rank"
        label="Rank"
        hint="The substitute with the lowest number is tried first."
      />
    </div>
  );
}

function FamilyFields({ of }: FieldsProps<"family">): ReactNode {
  return (
    <>
      <div className={TWO}>
        <RecordField
          of={of}
          name="item"
          label="Family Item"
          object="ITEM"
          hint="The item that the family’s supply is entered for."
        />
        <NumberField
          of={of}
          name="fenceDays"
          label="Aggregate Time Fence Days"
          hint="For this many days ahead, each item counts only its own supply."
        />
      </div>
      <ValuesField
        of={of}
        name="members"
        label="Members"
        typed={{ type: "reference", object: "ITEM" }}
      />
    </>
  );
}

const HOOK_HINTS = {
  preAllocation:
    "The function sees allocation, with its item, warehouse and classes. It may return other classes. An error is logged and ignored.",
  postAtp:
    'The function sees result.lines. To change them it returns { modified: true, return_status: "S", lines }.',
};

function HookFields({ of }: FieldsProps<"hook">): ReactNode {
  const functions = [...useWords().catalog.functions.values()];

  return (
    <>
      <div className={TWO}>
        <ChoiceField of={of} name="hook" label="Hook" options={HOOK_NAMES} />
        <CodeField of={of} name="function" label="Function" items={functions} />
      </div>
      <p className="text-xs text-muted">{HOOK_HINTS[of.form.hook]}</p>
    </>
  );
}

export const STOCK_FORMS = {
  atpRule: [AtpRuleFields, {}],
  warehouse: [WarehouseFields, {}],
  allocation: [AllocationFields, { classes: [{ demandClass: "", percent: NaN, priority: 1 }] }],
  substitute: [SubstituteFields, { rank: 1 }],
  family: [FamilyFields, { members: [], fenceDays: NaN }],
  hook: [HookFields, { hook: "postAtp" }],
} satisfies Partial<Forms>;
