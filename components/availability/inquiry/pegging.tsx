import {
  Boxes,
  CircleAlert,
  CircleDot,
  Clock,
  Hammer,
  Infinity as Endless,
  Minus,
  Package,
  ShoppingCart,
  TriangleAlert,
  Truck,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { describeDay } from "@/lib/engine/model/wording";
import type { PeggingNode, PegKind } from "@/lib/engine/promising/result";
import { cn } from "../../ui/cn";

const ICONS: Record<PegKind, LucideIcon> = {
  demand: CircleDot,
  stock: Package,
  fence: Endless,
  notChecked: Minus,
  override: TriangleAlert,
  make: Hammer,
  kit: Boxes,
  transfer: Truck,
  buy: ShoppingCart,
  resource: Clock,
  shortage: CircleAlert,
};

function Step({ node: { kind, text, date, children } }: { node: PeggingNode }): ReactNode {
  const Icon = ICONS[kind];

  return (
    <li>
      <p
        className={cn(
          "flex gap-2 py-1",
          kind === "demand" && "font-medium",
          kind === "shortage" && "text-bad",
        )}
      >
        <Icon className={cn("mt-0.5", kind !== "shortage" && "text-muted")} />
        <span className="min-w-0">
          {text}
          {kind === "demand" && (
            <span className="font-normal text-muted">, by {describeDay(date)}</span>
          )}
          {kind === "resource" && <span className="text-muted">, from {describeDay(date)}</span>}
        </span>
      </p>

      {children.length > 0 && (
        <ul className="ml-2 border-l pl-3.5">
          {children.map((child) => (
            <Step key={child.pegging_id} node={child} />
          ))}
        </ul>
      )}
    </li>
  );
}

export function Pegging({ root }: { root: PeggingNode }): ReactNode {
  return (
    <ul aria-label="Pegging" className="px-4 pb-3">
      <Step node={root} />
    </ul>
  );
}
