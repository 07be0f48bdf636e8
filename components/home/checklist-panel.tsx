"use client";

import { Circle, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { Checklist } from "@/lib/services/administration/checklist";
import type { Permission } from "@/lib/services/core/actor";
import { importHref } from "../shared/file-links";
import { useVisitor } from "../shared/session/visitor";
import { LinkButton } from "../ui/button";
import { Panel } from "../ui/panel";

interface Step {
  title: string;
  /** What to bring. It gives way to `done`. */
  hint: string;
  isOptional?: boolean;
  done: string | false;
  missing?: string | false;
  action: string;
  href: string;
  needs?: Permission;
}

function importing(
  as: string,
  count: number,
  noun: string,
): Pick<Step, "done" | "action" | "href"> {
  return { done: count > 0 && countWording(count, noun), action: "Import", href: importHref(as) };
}

/** In the order in which the files refer to each other. */
function stepsOf(list: Checklist): Step[] {
  return [
    {
      title: "Customers",
      hint: "A key and a name are enough. Any other column can become a field.",
      ...importing("CUSTOMER", list.customers, "customer"),
    },
    {
      title: "Items",
      hint: "The products that you sell, each with its unit of measure.",
      ...importing("ITEM", list.items, "item"),
    },
    {
      title: "Prices",
      hint: "A row for each item and price, with dates and quantity breaks if you have them.",
      ...importing("price-lines", list.prices, "price"),
      missing:
        list.prices > 0 &&
        list.itemsWithoutPrice > 0 &&
        `${countWording(list.itemsWithoutPrice, "item has", "items have")} no price.`,
    },
    {
      title: "The price list of an order",
      hint: "Add a rule that gives each order its price list. Until then, no order has a price.",
      done: list.hasPriceListRule && "A rule gives it",
      action: "Open the rules",
      href: hrefOf("/rules", { entity: "HEADER", attribute: "PRICE_LIST" }),
    },
    {
      title: "Discounts",
      isOptional: true,
      hint: "Offers and volume discounts, with their products and dates.",
      ...importing("modifiers", list.modifiers, "modifier"),
    },
    {
      title: "Warehouses",
      isOptional: true,
      hint: "Promise dates need warehouses and their stock.",
      ...importing("WAREHOUSE", list.warehouses, "warehouse"),
    },
    {
      title: "Stock",
      isOptional: true,
      hint: "The quantity of each item in each warehouse.",
      ...importing("supply-demand", list.stocked, "stocked item"),
      missing:
        list.stocked > 0 &&
        !list.hasWarehouseSettings &&
        "For ship dates, add a warehouse under Availability Setup › Warehouse Settings.",
    },
    {
      title: "Bills of material",
      isOptional: true,
      hint: "The components of the items that you make.",
      ...importing("bills", list.bills, "bill"),
      missing:
        list.bills > 0 &&
        !list.makesAnything &&
        "To use them, say where each item is made, under Availability Setup › Replenishment.",
    },
    {
      title: "Past orders",
      hint: "Headers and lines, in one file or two. They show how well the rules fit, and suggest better ones.",
      ...importing("past-orders", list.pastDocuments, "document"),
    },
    {
      title: "Go live",
      hint: "Prices, discounts and rules wait in the draft until you generate a release.",
      done: list.hasLivePrices && "Your prices are live",
      action: "Review",
      href: "/changes",
      needs: "generate",
    },
  ];
}

export function ChecklistPanel(list: Checklist): ReactNode {
  const { permissions } = useVisitor();
  const steps = stepsOf(list);
  const next = steps.find(({ done, isOptional }) => !done && !isOptional);

  return (
    <Panel
      title="Bring in your company"
      badges={
        <p className="text-muted">
          {steps.filter(({ done }) => done).length} of {steps.length} done
        </p>
      }
    >
      <ol className="divide-y">
        {steps.map((step) => (
          <li key={step.title} className="flex min-h-11 items-center gap-3 px-4 py-1.5">
            {step.done ? (
              <CircleCheck role="img" aria-label="Done" className="text-good" />
            ) : (
              <Circle role="img" aria-label="To do" className="text-muted" />
            )}
            <h3 className="w-44 shrink-0 font-medium">{step.title}</h3>

            <p className="min-w-0 flex-1 text-muted">
              {step.done ? `${step.done}.` : `${step.isOptional ? "Optional. " : ""}${step.hint}`}{" "}
              <span className="text-warn">{step.missing}</span>
            </p>

            {permissions.includes(step.needs ?? "edit") && (
              <LinkButton href={step.href} variant={step === next ? "primary" : undefined}>
                {step.action} <span className="sr-only">{step.title}</span>
              </LinkButton>
            )}
          </li>
        ))}
      </ol>
    </Panel>
  );
}
