import type { KeyScope, Role } from "@/db/schema/access";

export type { KeyScope, Role };

export type Permission =
  "read" | "edit" | "generate" | "evaluate" | "commit" | "feed" | "administer";

/** Whoever a service acts for. The audit log names them. A person has a role, and a key has scopes. */
export interface Actor {
  /** For a person, their email address. */
  id: string;
  name: string;
  role?: Role;
  scopes?: KeyScope[];
}

const ROLE_PERMISSIONS: Record<Role, Permission[]> = {
  viewer: ["read", "evaluate"],
  analyst: ["read", "evaluate", "edit", "feed"],
  publisher: ["read", "evaluate", "edit", "feed", "generate", "commit"],
  admin: ["read", "evaluate", "edit", "feed", "generate", "commit", "administer"],
};

const SCOPE_PERMISSIONS: Record<KeyScope, Permission[]> = {
  evaluate: ["evaluate"],
  commit: ["evaluate", "commit"],
  "write-data": ["feed"],
};

export const ROLES = Object.keys(ROLE_PERMISSIONS) as Role[];
export const KEY_SCOPES = Object.keys(SCOPE_PERMISSIONS) as KeyScope[];

/** The one person at this machine, for as long as there is no account. */
export const LOCAL_ACTOR: Actor = { id: "local", name: "Local user", role: "admin" };

export const COMMAND_LINE: Actor = { id: "cli", name: "Command line", role: "admin" };

export const INSTALLER: Actor = { id: "installer", name: "Orderwright", role: "admin" };

/** Anyone without a valid session or key. */
export const STRANGER: Actor = { id: "stranger", name: "Stranger" };

export function isStranger({ role, scopes }: Actor): boolean {
  return !role && !scopes;
}

export function permissionsOf({ role, scopes = [] }: Pick<Actor, "role" | "scopes">): Permission[] {
  return role ? ROLE_PERMISSIONS[role] : scopes.flatMap((scope) => SCOPE_PERMISSIONS[scope]);
}

export function may(actor: Pick<Actor, "role" | "scopes">, permission: Permission): boolean {
  return permissionsOf(actor).includes(permission);
}
