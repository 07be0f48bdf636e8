import { openData, type DataOptions } from "@/lib/server/open-data";
import { createKey, revokeKey } from "@/lib/services/administration/access/api-keys";
import { getAccessScreen } from "@/lib/services/administration/access/queries";
import {
  addPerson,
  changePerson,
  removePerson,
  resetPassword,
  type OneTimePassword,
} from "@/lib/services/administration/access/save-person";
import type { KeyScope, Role } from "@/lib/services/core/actor";
import { valueOrThrow } from "@/lib/services/core/result";
import { openExistingData } from "./data";

// A password or a key is all that goes to standard output, so that a script can take it.

function printPassword({ email, password }: OneTimePassword): void {
  console.error(`The one-time password of ${email}, to be replaced at the first sign-in:`);
  console.log(password);
}

function printRows(rows: string[][]): void {
  for (const cells of rows)
    console.log(cells.map((cell) => cell.replace(/\p{Cc}+/gu, " ")).join("\t"));
}

export async function addUser(
  email: string,
  options: DataOptions & { role: Role; name?: string },
): Promise<void> {
  const caller = await openData(options);
  printPassword(
    valueOrThrow(await addPerson(caller, { email, name: options.name, role: options.role })),
  );

  if (getAccessScreen(caller).people.every(({ role }) => role !== "admin"))
    console.error("Sign-in is now needed, and nobody is an admin. Add one with --role admin.");
}

export async function listUsers(options: DataOptions): Promise<void> {
  const { people } = getAccessScreen(await openExistingData(options));
  printRows(people.map(({ email, role, name }) => [email, role, name]));
}

export async function setUserRole(email: string, role: Role, options: DataOptions): Promise<void> {
  valueOrThrow(changePerson(await openExistingData(options), { email, role }));
  console.log(`${email} now has the role ${role}.`);
}

export async function resetUserPassword(email: string, options: DataOptions): Promise<void> {
  printPassword(valueOrThrow(await resetPassword(await openExistingData(options), { email })));
}

export async function removeUser(email: string, options: DataOptions): Promise<void> {
  valueOrThrow(removePerson(await openExistingData(options), { email }));
  console.log(`Removed ${email}.`);
}

export async function addKey(
  name: string,
  options: DataOptions & { scope: KeyScope[] },
): Promise<void> {
  const { key } = valueOrThrow(createKey(await openData(options), { name, scopes: options.scope }));

  console.error("The key, which is not shown again:");
  console.log(key);
}

export async function listKeys(options: DataOptions): Promise<void> {
  const { keys } = getAccessScreen(await openExistingData(options));
  printRows(
    keys.map(({ name, start, scopes, revokedAt }) => [
      name,
      `${start}…`,
      revokedAt ? "revoked" : scopes.join(","),
    ]),
  );
}

export async function revokeKeyNamed(name: string, options: DataOptions): Promise<void> {
  valueOrThrow(revokeKey(await openExistingData(options), { name }));
  console.log(`Revoked ${name}.`);
}
