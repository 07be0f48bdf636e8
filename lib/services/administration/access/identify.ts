import { eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { people } from "@/db/schema/access";
import { perDatabase } from "@/db/statements";
import { LOCAL_ACTOR, STRANGER, type Actor } from "../../core/actor";
import { actorOfKey, KEY_PREFIX } from "./api-keys";
import { authOf } from "./auth";

export type Person = typeof people.$inferSelect;

const anyPerson = perDatabase((db) => db.select({ id: people.id }).from(people).limit(1).prepare());

export function hasAccounts(db: Database): boolean {
  return anyPerson(db).get() !== undefined;
}

export function actorOf({ email, name, role }: Person): Actor {
  return { id: email, name, role };
}

export interface Session {
  id: string;
  person: Person;
}

/** The person is read afresh each time, so that a change of role holds at once. */
export async function sessionOf(db: Database, headers: Headers): Promise<Session | undefined> {
  if (!headers.get("cookie")) return undefined;

  const { session } = (await (await authOf(db)).api.getSession({ headers })) ?? {};
  const person = session && db.select().from(people).where(eq(people.id, session.userId)).get();

  return session && person && { id: session.id, person };
}

/** A proxy may add a token of its own, which is none of our business. */
export function keyIn(authorization: string | null | undefined): string | undefined {
  const token = /^bearer +(\S+)$/i.exec(authorization ?? "")?.[1];
  return token?.startsWith(KEY_PREFIX) ? token : undefined;
}

export async function identify(db: Database, headers: Headers): Promise<Actor> {
  const key = keyIn(headers.get("authorization"));

  if (key) return actorOfKey(db, key) ?? STRANGER;
  if (!hasAccounts(db)) return LOCAL_ACTOR;

  const { person } = (await sessionOf(db, headers)) ?? {};
  return person && !person.hasOneTimePassword ? actorOf(person) : STRANGER;
}
