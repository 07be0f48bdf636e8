"use client";

import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { hrefOf } from "@/lib/href";
import type { Permission } from "@/lib/services/core/actor";
import { useVisitor } from "../shared/session/visitor";
import { LinkButton } from "../ui/button";
import { Panel } from "../ui/panel";

interface Task {
  title: string;
  needs?: Permission;
  steps: string[];
  action: string;
  href: string;
}

const TASKS: Task[] = [
  {
    title: "See why a field has its value",
    steps: [
      "Open the sample quote.",
      "Choose another customer, and watch what moves.",
      "Select the mark beside Price List to ask “Why?”.",
    ],
    action: "Open the preview",
    href: "/preview",
  },
  {
    title: "Change a rule, and try it",
    needs: "edit",
    steps: [
      "Open the rule for a quote’s Expiration Date.",
      "Choose “Copy to change”, and make it 45 days.",
      "See the new date under “Try it”, then save.",
    ],
    action: "Open the rule",
    href: hrefOf("/rules", { entity: "QUOTE_HEADER", attribute: "EXPIRATION_DATE" }),
  },
  {
    title: "Follow a fact into a price",
    steps: [
      "Open the link for Customer › Class.",
      "See where it comes from, and what uses it.",
      "In the preview, select a line’s adjustments.",
    ],
    action: "Open the link",
    href: hrefOf("/pricing/links", { selected: "CUSTOMER.CLASS" }),
  },
  {
    title: "Make it live",
    needs: "generate",
    steps: [
      "Your edits stay in the draft until now.",
      "Read through each change.",
      "Generate. The new release takes over in one step.",
    ],
    action: "Review the changes",
    href: "/changes",
  },
];

export function FirstTasks(): ReactNode {
  const { permissions } = useVisitor();
  const tasks = TASKS.filter(({ needs = "read" }) => permissions.includes(needs));

  return (
    <Panel title="Things to try">
      <ol className="grid grid-cols-2">
        {tasks.map(({ title, steps, action, href }, index) => (
          <li
            key={title}
            className="flex flex-col items-start gap-2 p-4 odd:border-r nth-[n+3]:border-t"
          >
            <h3 className="flex gap-2 font-semibold">
              <span className="grid size-5 shrink-0 place-items-center rounded-full bg-accent-soft text-xs text-accent">
                {index + 1}
              </span>
              {title}
            </h3>

            <ul className="flex-1 space-y-1 pl-7 text-muted">
              {steps.map((step) => (
                <li key={step}>{step}</li>
              ))}
            </ul>

            <LinkButton href={href} className="mt-1 ml-7">
              {action} <ArrowRight />
            </LinkButton>
          </li>
        ))}
      </ol>
    </Panel>
  );
}
