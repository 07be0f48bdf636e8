"use client";

import { createContext, use, type ComponentProps, type ReactNode } from "react";
import type { Visitor } from "@/lib/services/administration/access/queries";
import type { Permission } from "@/lib/services/core/actor";
import { Button } from "../../ui/button";
import { ReadOnly } from "../../ui/read-only";

// The screens offer only what the visitor may do. It is the services that enforce it.

export const VisitorContext = createContext<Visitor>({ name: "", permissions: [] });

const NeededContext = createContext<Permission>("edit");

export function useVisitor(): Visitor {
  return use(VisitorContext);
}

/** Whether the visitor has a permission: by default, the one that editing takes here. */
export function useMay(permission?: Permission): boolean {
  const needed = use(NeededContext);
  return useVisitor().permissions.includes(permission ?? needed);
}

/** For a part of the app in which editing takes more than the right to edit the draft. */
export function EditingNeeds({
  permission,
  children,
}: {
  permission: Permission;
  children: ReactNode;
}): ReactNode {
  return <NeededContext value={permission}>{children}</NeededContext>;
}

/** Controls that change something. They are read-only for a visitor who may not. */
export function Editing({
  needs,
  children,
}: {
  needs?: Permission;
  children: ReactNode;
}): ReactNode {
  return <ReadOnly when={!useMay(needs)}>{children}</ReadOnly>;
}

export function EditButton({
  needs,
  ...button
}: ComponentProps<typeof Button> & { needs?: Permission }): ReactNode {
  return useMay(needs) && <Button {...button} />;
}
