import { closeSync, existsSync, fsyncSync, openSync, statSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { databaseFile } from "@/db/connection";
import { ageOf, type Age } from "@/db/migrate";
import { DAMAGED } from "@/db/trouble";

/** Reads a database file without changing it. */
export async function reading<Result>(
  file: string,
  read: (client: Sqlite.Database) => Result | Promise<Result>,
): Promise<Result> {
  const client = new Sqlite(file, { readonly: true, fileMustExist: true, timeout: 60_000 });

  try {
    return await read(client);
  } finally {
    client.close();
  }
}

/** Reads every page, which takes about a second for each 200 MB. */
export function requireSound(client: Sqlite.Database): void {
  if (client.pragma("quick_check(1)", { simple: true }) !== "ok")
    throw Object.assign(new Error(DAMAGED), { code: "SQLITE_CORRUPT" });
}

/** Refuses a database that this version could harm. */
export function usableAge(client: Sqlite.Database, packageRoot: string): Age {
  const age = ageOf(client, packageRoot);

  if (age === "newer")
    throw new Error(
      "It was written by a newer version of Orderwright, and has not been touched. Upgrade, or restore an earlier backup.",
    );
  if (age === "foreign")
    throw new Error("It is a database of another program, and has not been touched.");

  return age;
}

/** Makes a file, or the names in a folder, survive a power cut. */
export function flush(file: string): void {
  // Windows cannot open a folder, and does not need to.
  if (process.platform === "win32" && statSync(file).isDirectory()) return;

  const handle = openSync(file, process.platform === "win32" ? "r+" : "r");
  fsyncSync(handle);
  closeSync(handle);
}

export function hasDatabase(directory: string): boolean {
  return existsSync(databaseFile(directory));
}
