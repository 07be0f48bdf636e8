import { randomUUID } from "node:crypto";
import { and, eq, ne } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/connection";
import { approvals, credentials, people, sessions } from "@/db/schema/access";
import { may, ROLES } from "../../core/actor";
import { recordAudit } from "../../core/audit";
import { refuse, type Result } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import { hasAccounts, type Person } from "./identify";
import { hashOf, oneTimePassword, passwordSchema } from "./passwords";

// A password is hashed before its service starts, as that takes a while and a transaction cannot wait.

/** What better-auth calls a sign-in by password. */
export const PASSWORD_PROVIDER = "credential";

const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .pipe(
    z
      .email("Give an email address, such as dana@example.com.")
      .max(254, "This address is too long."),
  );

const personSchema = z.object({
  email: emailSchema,
  name: z.string().trim().max(120, "Shorten this to 120 characters or fewer.").default(""),
  role: z.enum(ROLES, `Choose one of ${ROLES.join(", ")}.`),
});

const whoSchema = personSchema.pick({ email: true });
const firstAdminSchema = personSchema.omit({ role: true }).extend({ newPassword: passwordSchema });

export interface OneTimePassword {
  email: string;
  password: string;
}

function findPerson(db: Database, email: string): Person | undefined {
  return db.select().from(people).where(eq(people.email, email)).get();
}

function requirePerson(db: Database, email: string): Person {
  return findPerson(db, email) ?? refuse("NOT_FOUND", "", `${email} has no account.`);
}

function audit(caller: Caller, email: string, summary: string): void {
  recordAudit(caller, { subject: `person:${email}`, summary });
}

/** It replaces every other way to sign in as the person, and ends their sessions. */
function setPassword(
  db: Database,
  userId: string,
  hash: string,
  hasOneTimePassword: boolean,
): void {
  const stamps = { createdAt: new Date(), updatedAt: new Date() };

  db.delete(sessions).where(eq(sessions.userId, userId)).run();
  db.delete(credentials).where(eq(credentials.userId, userId)).run();

  db.insert(credentials)
    .values({
      id: randomUUID(),
      userId,
      accountId: userId,
      providerId: PASSWORD_PROVIDER,
      password: hash,
      ...stamps,
    })
    .run();
  db.update(people).set({ hasOneTimePassword }).where(eq(people.id, userId)).run();
}

function insertPerson(
  caller: Caller,
  { email, name, role }: z.output<typeof personSchema>,
): string {
  if (findPerson(caller.db, email))
    refuse("DUPLICATE_NAME", "email", `${email} has an account already.`);

  const id = randomUUID();
  const stamps = { createdAt: new Date(), updatedAt: new Date() };

  // The admin vouches for the address, which is what lets single sign-on match it.
  caller.db
    .insert(people)
    .values({
      id,
      email,
      name: name || email,
      role,
      emailVerified: true,
      hasOneTimePassword: true,
      ...stamps,
    })
    .run();

  audit(caller, email, `Added ${email} as ${role}`);
  return id;
}

function requireAnotherAdmin(db: Database, { id, email, role }: Person): void {
  const another = db
    .select()
    .from(people)
    .where(and(eq(people.role, "admin"), ne(people.id, id)))
    .get();
  if (another) return;

  // With no account left, the app would be open again.
  const isAlone = !db.select().from(people).where(ne(people.id, id)).get();

  if (role === "admin" || isAlone)
    refuse(
      "IN_USE",
      "",
      `${email} is the last ${role === "admin" ? "admin" : "account"}. Make someone else an admin first.`,
    );
}

export async function addPerson(
  caller: Caller,
  input: z.input<typeof personSchema>,
): Promise<Result<OneTimePassword>> {
  const { password, hash } = await oneTimePassword();

  return defineService("administer", personSchema, ({ db }, person) => {
    setPassword(db, insertPerson(caller, person), hash, true);
    return { email: person.email, password };
  })(caller, input);
}

/** For the person at this machine, who chooses their own password and so turns sign-in on. */
export async function addFirstAdmin(
  caller: Caller,
  input: z.input<typeof firstAdminSchema>,
): Promise<Result<null>> {
  const hash = await hashOf(firstAdminSchema.safeParse(input).data?.newPassword ?? "");

  return defineService("administer", firstAdminSchema, ({ db }, person) => {
    if (hasAccounts(db)) refuse("CONFLICT", "", "There is an account already. Sign in with it.");

    setPassword(db, insertPerson(caller, { ...person, role: "admin" }), hash, false);
    return null;
  })(caller, input);
}

export async function resetPassword(
  caller: Caller,
  input: z.input<typeof whoSchema>,
): Promise<Result<OneTimePassword>> {
  const { password, hash } = await oneTimePassword();

  return defineService("administer", whoSchema, ({ db }, { email }) => {
    setPassword(db, requirePerson(db, email).id, hash, true);
    audit(caller, email, `Reset the password of ${email}`);
    return { email, password };
  })(caller, input);
}

/** An empty name leaves the name as it is. */
export const changePerson = defineService(
  "administer",
  personSchema,
  (caller, { email, name, role }): null => {
    const { db } = caller;
    const person = requirePerson(db, email);

    if (person.role === "admin" && role !== "admin") requireAnotherAdmin(db, person);
    if (!may({ role }, "generate")) db.delete(approvals).where(eq(approvals.email, email)).run();

    db.update(people)
      .set({ name: name || person.name, role, updatedAt: new Date() })
      .where(eq(people.id, person.id))
      .run();

    if (role !== person.role)
      audit(caller, email, `Changed ${email} from ${person.role} to ${role}`);
    if (name && name !== person.name)
      audit(caller, email, `Renamed ${email} from ${person.name} to ${name}`);
    return null;
  },
);

export const removePerson = defineService("administer", whoSchema, (caller, { email }): null => {
  const person = requirePerson(caller.db, email);
  requireAnotherAdmin(caller.db, person);

  caller.db.delete(people).where(eq(people.id, person.id)).run();
  audit(caller, email, `Removed ${email}`);
  return null;
});
