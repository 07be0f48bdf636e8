"use client";

import { useState, type ReactNode } from "react";
import type { Inquiry } from "@/lib/services/evaluation/inquiry";
import {
  CodeField,
  itemsOf,
  NumberField,
  RecordField,
  TextField,
  type Binding,
} from "../../shared/editing/bound-fields";
import { RowList } from "../../shared/editing/row-list";
import { Field } from "../../ui/field";
import { Panel } from "../../ui/panel";
import { Picker } from "../../ui/picker";
import { Checkbox } from "../../ui/toggles";
import { BLANK_LINE } from "./use-inquiry";

type Line = Inquiry["lines"][number];

const DATE_TYPES = itemsOf({ ship: "Ship dates", arrival: "Arrival dates" });
const SETS = itemsOf({ ship: "As a ship set", arrival: "As an arrival set" });
const GRID =
  "grid grid-cols-[minmax(0,5fr)_minmax(0,2fr)_minmax(0,4fr)_9rem_9rem] items-start gap-2";

function MoreFields({
  of,
  index,
  lines,
}: {
  of: Binding<Line>;
  index: number;
  lines: Line[];
}): ReactNode {
  const models = lines.flatMap(({ optionOf }, at) =>
    at === index || optionOf ? [] : { value: String(at + 1), label: `Line ${at + 1}` },
  );

  return (
    <div className={`${GRID} mt-2`}>
      <RecordField
        of={of}
        name="demandClass"
        label="Demand Class"
        object="DEMAND_CLASS"
        none="None"
        disabled={Boolean(of.form.optionOf)}
      />
      <RecordField of={of} name="uom" label="Unit" object="UOM" none="Own" />
      <RecordField
        of={of}
        name="shipMethod"
        label="Shipping Method"
        object="SHIPPING_METHOD"
        none="The default"
        disabled={Boolean(of.form.optionOf)}
      />

      <Field label="Option of" error={of.errorAt("optionOf")}>
        <Picker
          value={of.form.optionOf?.toString()}
          options={models}
          placeholder="No model"
          emptyText="Add the model’s line first."
          onChange={(number) => of.change({ optionOf: Number(number) })}
          onClear={() => of.change({ optionOf: undefined })}
        />
      </Field>
    </div>
  );
}

/** An option names its model by number, and the numbers close up when a line is removed. */
function renumbered(before: Line[], after: Line[]): Line[] {
  if (after.length >= before.length) return after;

  const removed = after.findIndex((line, index) => line !== before[index]) + 1 || before.length;

  return after.map(({ optionOf = 0, ...line }) => ({
    ...line,
    optionOf: optionOf === removed ? undefined : optionOf - Number(optionOf > removed) || undefined,
  }));
}

export function RequestForm({ of }: { of: Binding<Inquiry> }): ReactNode {
  const { form, change, errorAt } = of;
  const [wantsMore, setWantsMore] = useState(false);

  const usesMore = form.lines.some(
    (line) => line.demandClass ?? line.uom ?? line.shipMethod ?? line.optionOf,
  );
  const showsMore = wantsMore || usesMore;

  return (
    <Panel
      title="Request"
      actions={
        <div className="flex gap-4 pr-2">
          <Checkbox
            label="Allow substitutes"
            checked={form.substitutes}
            onChange={(substitutes) => change({ substitutes })}
          />
          <Checkbox
            label="Override supply"
            checked={form.override}
            onChange={(override) => change({ override })}
          />
          <Checkbox
            label="More fields"
            checked={showsMore}
            disabled={usesMore}
            onChange={setWantsMore}
          />
        </div>
      }
    >
      <div className="space-y-4 p-4">
        <div className="grid grid-cols-[2fr_1fr_1fr] items-start gap-2 pr-9 xl:max-w-3xl">
          <RecordField of={of} name="site" label="Ship To" object="SITE" />
          <CodeField of={of} name="dateType" label="Requested Dates Are" items={DATE_TYPES} />
          <CodeField of={of} name="together" label="Lines Go" items={SETS} none="Each by itself" />
        </div>

        <RowList
          noun="line"
          rows={form.lines}
          blank={() => ({ ...BLANK_LINE, date: form.lines.at(-1)?.date })}
          framed={showsMore}
          error={errorAt("lines")}
          onChange={(lines) => change({ lines: renumbered(form.lines, lines) })}
        >
          {(row, changeRow, index) => {
            const line = {
              form: row,
              change: changeRow,
              errorAt: (path: string) => errorAt(`lines[${index}].${path}`),
            };
            const hideLabel = index > 0 && !showsMore;
            const forOwnLine = { of: line, hideLabel, disabled: Boolean(row.optionOf) };

            return (
              <>
                <div className={GRID}>
                  <RecordField
                    of={line}
                    name="item"
                    label="Item"
                    object="ITEM"
                    hideLabel={hideLabel}
                  />
                  <NumberField of={line} name="quantity" label="Quantity" hideLabel={hideLabel} />
                  <RecordField
                    {...forOwnLine}
                    name="warehouse"
                    label="Warehouse"
                    object="WAREHOUSE"
                    none={row.optionOf ? "Its model’s" : "By sourcing rule"}
                  />
                  <TextField
                    {...forOwnLine}
                    name="date"
                    type="date"
                    label="Requested (else today)"
                  />
                  <TextField {...forOwnLine} name="latest" type="date" label="Latest Acceptable" />
                </div>
                {showsMore && <MoreFields of={line} index={index} lines={form.lines} />}
              </>
            );
          }}
        </RowList>
      </div>
    </Panel>
  );
}
