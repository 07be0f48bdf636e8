"use client";

import type { ComponentType, ReactNode } from "react";
import { savePromisingItemAction } from "@/lib/actions/promising";
import type { SetupChoices, SetupRow } from "@/lib/services/promising/setup/queries";
import type { ItemValues } from "@/lib/services/setup/items";
import type { PromisingKind } from "@/lib/services/setup/kinds/promising";
import { SETUP_LISTS } from "../../shared/availability-lists";
import { EditorDialog } from "../../shared/editing/editor-form";
import { copyName } from "../../shared/editing/starting-form";
import { useEditor } from "../../shared/editing/use-editor";
import type { Opened } from "../../shared/editing/use-row-dialogs";
import { BillFields, ReplenishmentFields, ResourceFields, SupplierFields } from "./making-fields";
import type { FieldsProps } from "./parts";
import { CalendarFields, LaneFields, SiteFields, SourcingRuleFields } from "./shipping-fields";
import {
  AllocationFields,
  AtpRuleFields,
  FamilyFields,
  HookFields,
  SubstituteFields,
  WarehouseFields,
} from "./stock-fields";

/** A named row gets its code when it is saved. NaN shows as a number that is yet to be typed. */
const FORMS: {
  [Kind in PromisingKind]: [
    Fields: ComponentType<FieldsProps<Kind>>,
    blank: Partial<ItemValues[Kind]>,
  ];
} = {
  atpRule: [AtpRuleFields, {}],
  warehouse: [WarehouseFields, {}],
  allocation: [AllocationFields, { classes: [{ demandClass: "", percent: NaN, priority: 1 }] }],
  substitute: [SubstituteFields, { rank: 1 }],
  family: [FamilyFields, { members: [], fenceDays: NaN }],
  calendar: [CalendarFields, { closedWeekdays: ["sat", "sun"], closedDates: [] }],
  sourcingRule: [SourcingRuleFields, { warehouses: [] }],
  lane: [LaneFields, { days: NaN, default: false }],
  site: [SiteFields, {}],
  replenishment: [ReplenishmentFields, { ways: [{ type: "make" }] }],
  bill: [
    BillFields,
    { type: "standard", leadDays: 0, components: [{ item: "", quantity: 1 }], resources: [] },
  ],
  resource: [ResourceFields, { hoursPerDay: 8 }],
  supplier: [SupplierFields, { leadDays: NaN }],
  hook: [HookFields, { hook: "postAtp" }],
};

function copyOf({ value }: SetupRow): object {
  return "name" in value ? { ...value, code: undefined, name: copyName(value) } : value;
}

interface RowDialogProps<Kind> extends Opened<SetupRow> {
  kind: Kind;
  choices: SetupChoices;
  onSaved: (key: string) => void;
  onClose: () => void;
}

export function RowDialog<Kind extends PromisingKind>({
  kind,
  row,
  original,
  choices,
  onSaved,
  onClose,
}: RowDialogProps<Kind>): ReactNode {
  const [Fields, blank] = FORMS[kind];

  const editor = useEditor({
    stored: (row?.value ?? (original ? copyOf(original) : blank)) as ItemValues[Kind],
    version: row?.version,
    save: (value, version) => savePromisingItemAction({ kind, key: row?.key, version, value }),
    onSaved: ({ key }) => onSaved(key),
  });

  return (
    <EditorDialog
      editor={editor}
      shape="wide"
      title={`${row ? "Edit" : "New"} ${SETUP_LISTS[kind].noun}`}
      onClose={onClose}
    >
      <Fields of={editor} choices={choices} />
    </EditorDialog>
  );
}
