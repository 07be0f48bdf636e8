export type Role = "viewer" | "analyst" | "publisher" | "admin";
export type Permission =
  "read" | "edit" | "generate" | "evaluate" | "commit" | "feed" | "administer";

/** Whoever a service acts for. The audit log names them. */
export interface Actor {
  id: string;
  name: string;
  role: Role;
}

const PERMISSIONS: Record<Role, Permission[]> = {
  viewer: ["read", "evaluate"],
  analyst: ["read", "evaluate", "edit", "feed"],
  publisher: ["read", "evaluate", "edit", "feed", "generate"],
  admin: ["read", "evaluate", "edit", "generate", "commit", "feed", "administer"],
};

/** The one person at this machine. */
export const LOCAL_ACTOR: Actor = { id: "local", name: "Local user", role: "admin" };

export const COMMAND_LINE: Actor = { id: "cli", name: "Command line", role: "admin" };

export const INSTALLER: Actor = { id: "installer", name: "Orderwright", role: "admin" };

export function may(actor: Actor, permission: Permission): boolean {
  return PERMISSIONS[actor.role].includes(permission);
}
