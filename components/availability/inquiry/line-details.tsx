"use client";

import type { ReactNode } from "react";
import { describeQuantity } from "@/lib/engine/model/promising/wording";
import { countWording, describeDay } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { InquiryLine } from "@/lib/services/promising/inquiry/run-inquiry";
import { useNameOf } from "../../shared/catalog/catalog-context";
import { useUrl } from "../../shared/session/use-url";
import { Field } from "../../ui/field";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { Panel } from "../../ui/panel";
import { Picker } from "../../ui/picker";
import { Segmented } from "../../ui/toggles";
import { Facts } from "../facts";
import { Chart } from "./chart";
import { Pegging } from "./pegging";
import { Periods, referenceOf, SupplyDemand } from "./tables";

const TABS = { pegging: "Pegging", periods: "Periods", rows: "Supply and Demand" };

/** A bicycle can lack each of a hundred parts. */
const MOST_CONSTRAINTS = 8;

function Obstacles({ line: { answer, heldBy } }: { line: InquiryLine }): ReactNode {
  const {
    constraints = [],
    req_item_available_date: ownDate,
    req_item_req_date_qty: ownQuantity,
  } = answer;
  if (constraints.length + heldBy.length === 0 && answer.subst_flag !== 1) return null;

  return (
    <Notice tone="warn" className="mx-4 mb-3">
      <div className="space-y-2">
        {answer.subst_flag === 1 && (
          <p>
            {answer.request_item_name} has {describeQuantity(ownQuantity ?? 0)} on the request date,
            and{" "}
            {ownDate ? `could ship on ${describeDay(String(ownDate))}` : "never the whole quantity"}
            .
          </p>
        )}

        {constraints.length > 0 && (
          <section aria-label="What holds the date back">
            <h3 className="font-semibold">
              {answer.ship_date ? "Why not a day sooner" : "Why there is no date"}
            </h3>
            {!answer.ship_date && (
              <p className="pb-1">
                Even on the last day that was tried, this is missing. To let a warehouse make, buy
                or transfer an item, add the item under{" "}
                <Link href="/availability/setup?view=replenishment" className="underline">
                  Replenishment
                </Link>
                .
              </p>
            )}
            <ul>
              {constraints.slice(0, MOST_CONSTRAINTS).map((text) => (
                <li key={text}>{text}</li>
              ))}
              {constraints.length > MOST_CONSTRAINTS && (
                <li>
                  And {constraints.length - MOST_CONSTRAINTS} more, which Pegging shows below.
                </li>
              )}
            </ul>
          </section>
        )}

        {heldBy.length > 0 && (
          <section aria-label="Demands that hold the stock">
            <h3 className="font-semibold">
              There is stock by the request date, but these demands hold it
            </h3>
            <ul>
              {heldBy.map((row, index) => (
                <li key={index}>
                  {referenceOf(row)}: {describeQuantity(-row.supply_demand_quantity)} on{" "}
                  {describeDay(row.supply_demand_date)}
                </li>
              ))}
            </ul>
          </section>
        )}
      </div>
    </Notice>
  );
}

export function LineDetails({ line, number }: { line: InquiryLine; number: number }): ReactNode {
  const url = useUrl();
  const nameOf = useNameOf();
  const { answer, periods, rows, parts, pegging } = line;

  const [stock] = periods;
  if (!stock || !pegging) return null;

  const tab = (["periods", "rows"] as const).find((each) => each === url.get("tab")) ?? "pegging";
  const isChecked = pegging.children[0]?.kind !== "notChecked";

  const title = `${nameOf("ITEM", stock.inventory_item_id)} at ${nameOf("WAREHOUSE", stock.organization_id)}`;
  const shown = parts.find((part) => part.title === url.get("part")) ?? { title, periods, rows };

  const figure = (quantity: number | null): string => {
    if (quantity !== null)
      return `${describeQuantity(quantity)} ${nameOf("UOM", answer.quantity_uom)}`;
    const isUnlimited =
      isChecked && (pegging.children[0]?.kind !== "kit" || answer.on_infinite_fence);
    return isUnlimited ? "Any quantity, as the date is past the infinite fence" : "Not checked";
  };

  return (
    <Panel
      title={`Line ${number}: ${title}`}
      actions={
        <Link
          href={hrefOf("/availability/supply", {
            item: stock.inventory_item_id,
            warehouse: stock.organization_id,
            search: stock.inventory_item_id,
          })}
          className="pr-2 link"
        >
          Edit its supply and demand
        </Link>
      }
    >
      <Facts
        facts={{
          "Must ship by": describeDay(answer.needed_ship_date ?? stock.period_start_date),
          "Available then": figure(answer.requested_date_quantity),
          "Available on the ship date": answer.ship_date
            ? figure(answer.available_quantity)
            : "No ship date",
          Transit: answer.ship_method
            ? `${countWording(answer.delivery_lead_time ?? 0, "day")} by ${nameOf("SHIPPING_METHOD", answer.ship_method)}`
            : "None: no lane gives transit days",
        }}
      />

      <Obstacles line={line} />
      {isChecked && rows.length > 0 && <Chart line={line} />}

      <div className="flex flex-wrap items-center gap-3 border-t px-4 pt-3 pb-2">
        <Segmented
          label="Details"
          value={tab}
          options={TABS}
          onChange={(next) => url.set({ tab: next })}
        />

        {tab !== "pegging" && parts.length > 0 && (
          <Field label="Figures for" hideLabel className="w-96 max-w-full">
            <Picker
              value={shown.title}
              options={[title, ...parts.map((part) => part.title)].map((label) => ({
                value: label,
                label,
              }))}
              onChange={(part) => url.set({ part: part === title ? undefined : part })}
            />
          </Field>
        )}
      </div>

      {tab === "pegging" && <Pegging root={pegging} />}
      {tab === "periods" && <Periods periods={shown.periods} />}
      {tab === "rows" && <SupplyDemand rows={shown.rows} />}
    </Panel>
  );
}
