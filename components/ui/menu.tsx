"use client";

import { Ellipsis, type LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { IconButton } from "./button";
import { useReadOnly } from "./read-only";

export interface MenuItem {
  label: string;
  icon: LucideIcon;
  onSelect: () => void;
}

interface MenuProps {
  label: string;
  /** An item that is `false` is left out. */
  items: (MenuItem | false)[];
  /** In place of the three dots. */
  trigger?: ReactNode;
}

/** The actions of one row. */
export function Menu({ label, items, trigger }: MenuProps): ReactNode {
  if (useReadOnly()) return null;

  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        {trigger ?? <IconButton label={label} icon={Ellipsis} />}
      </DropdownMenu.Trigger>

      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="end"
          sideOffset={2}
          className="z-50 min-w-40 rounded-lg border bg-surface p-1 shadow-float"
        >
          {items
            .filter((item) => item !== false)
            .map((item) => (
              <DropdownMenu.Item
                key={item.label}
                onSelect={item.onSelect}
                className="flex cursor-pointer items-center gap-2 rounded px-2 py-1.5 outline-none data-highlighted:bg-accent-soft"
              >
                <item.icon className="text-muted" />
                {item.label}
              </DropdownMenu.Item>
            ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
