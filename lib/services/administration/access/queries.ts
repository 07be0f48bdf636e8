import { asc, desc } from "drizzle-orm";
import { apiKeys, people } from "@/db/schema/access";
import { approvalSetting } from "../../changes/releases/approvals";
import {
  LOCAL_ACTOR,
  permissionsOf,
  type KeyScope,
  type Permission,
  type Role,
} from "../../core/actor";
import { describeMoment } from "../../core/environment";
import { authorize, defineQuery, type Caller } from "../../core/service";
import { configuredProvider } from "./single-sign-on";

/** Who is at the screen, and what it should offer them. */
export interface Visitor {
  name: string;
  /** Absent for as long as there are no accounts. */
  email?: string;
  role?: Role;
  permissions: Permission[];
}

export function visitorOf({ actor }: Caller): Visitor {
  const email = actor.id === LOCAL_ACTOR.id ? undefined : actor.id;
  return { name: actor.name, email, role: actor.role, permissions: permissionsOf(actor) };
}

export interface PersonRow {
  email: string;
  name: string;
  role: Role;
  hasOneTimePassword: boolean;
  lastSignIn?: string;
}

export interface KeyRow {
  id: number;
  name: string;
  start: string;
  scopes: KeyScope[];
  at: string;
  by: string;
  lastUsedOn?: string;
  revokedAt?: string;
}

export interface AccessScreen {
  people: PersonRow[];
  keys: KeyRow[];
  needsApproval: boolean;
  /** The name of the single sign-on provider, if there is one. */
  provider?: string;
}

const described = (moment: string | null): string | undefined =>
  moment ? describeMoment(moment) : undefined;

export const getAccessScreen = defineQuery((caller): AccessScreen => {
  const { db } = caller;
  authorize(caller, "administer");

  const everyone = db.select().from(people).orderBy(asc(people.email)).all();
  const keys = db.select().from(apiKeys).orderBy(asc(apiKeys.revokedAt), desc(apiKeys.id)).all();

  return {
    people: everyone.map(({ email, name, role, hasOneTimePassword, lastSignIn }) => ({
      email,
      name,
      role,
      hasOneTimePassword,
      lastSignIn: described(lastSignIn),
    })),
    keys: keys.map(({ hash, ...key }) => ({
      ...key,
      at: describeMoment(key.at),
      lastUsedOn: key.lastUsedOn ?? undefined,
      revokedAt: described(key.revokedAt),
    })),
    needsApproval: approvalSetting.read(db).required,
    provider: configuredProvider()?.name,
  };
});
