"use client";

import { useState, type ReactNode } from "react";
import type { Inquiry } from "@/lib/services/evaluation/inquiry";
import { partOf, type Binding } from "../../shared/editing/binding";
import { CheckField, NumberField, TextField } from "../../shared/editing/bound-fields";
import { ChoiceField, PickNumberField, RecordField } from "../../shared/editing/picked-fields";
import { RowsField } from "../../shared/editing/rows-field";
import { Panel } from "../../ui/panel";
import { Checkbox } from "../../ui/toggles";
import { BLANK_LINE } from "./use-inquiry";

type Line = Inquiry["lines"][number];

const DATE_TYPES = { ship: "Ship dates", arrival: "Arrival dates" };
const SETS = { ship: "As a ship set", arrival: "As an arrival set" };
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

      <PickNumberField
        of={of}
        name="optionOf"
        label="Option of"
        options={models}
        none="No model"
        emptyText="Add the model’s line first."
      />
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
  const { form } = of;
  const lines = partOf(of, "lines");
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
          <CheckField of={of} name="substitutes" label="Allow substitutes" />
          <CheckField of={of} name="override" label="Override supply" />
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
          <RecordField of={of} name="site" label="Ship To" object="SITE" none="Anywhere" />
          <ChoiceField of={of} name="dateType" label="Requested Dates Are" options={DATE_TYPES} />
          <ChoiceField
            of={of}
            name="together"
            label="Ship Lines"
            options={SETS}
            none="Separately"
          />
        </div>

        <RowsField
          of={{ ...lines, replace: (next) => lines.replace(renumbered(form.lines, next)) }}
          noun="line"
          blank={() => ({ ...BLANK_LINE, date: form.lines.at(-1)?.date })}
          framed={showsMore}
        >
          {(line, index) => {
            // An option ships with its model, so it has no warehouse or dates of its own.
            const own = { ...line, disabled: Boolean(line.form.optionOf) };

            return (
              <>
                <div className={GRID}>
                  <RecordField of={line} name="item" label="Item" object="ITEM" />
                  <NumberField of={line} name="quantity" label="Quantity" />
                  <RecordField
                    of={own}
                    name="warehouse"
                    label="Warehouse"
                    object="WAREHOUSE"
                    none={own.disabled ? "Its model’s" : "By sourcing rule"}
                  />
                  <TextField
                    of={own}
                    name="date"
                    type="date"
                    label="Requested Date"
                    hint={index === 0 && !line.form.date ? "Empty means today." : undefined}
                  />
                  <TextField of={own} name="latest" type="date" label="Latest Acceptable" />
                </div>
                {showsMore && <MoreFields of={line} index={index} lines={form.lines} />}
              </>
            );
          }}
        </RowsField>
      </div>
    </Panel>
  );
}
