import { randomUUID } from "node:crypto";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import type { DataChange } from "../engine/model/data-changes";
import type { Release } from "./remote";

const FORMAT = 1;

/** All that a service needs to answer by itself. */
export interface Copy {
  server: string;
  /** When the server last confirmed it, in milliseconds since 1970. */
  checkedAt: number;
  release: Release;
  after: string;
  user: string;
  timeZone: string;
  data: DataChange[];
}

/** Nothing, if there is no such file yet. */
export async function readCopy(file: string, server: string): Promise<Copy | undefined> {
  let copy: Copy & { format: number };

  try {
    copy = JSON.parse(await readFile(file, "utf8")) as typeof copy;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw new Error(`The copy in ${file} cannot be read: ${(error as Error).message}`);
  }

  if (copy.format !== FORMAT) throw new Error(`${file} is no copy that this version can read.`);
  if (copy.server !== server)
    throw new Error(`${file} is a copy of ${copy.server}, not of ${server}.`);

  return copy;
}

/** Whole or not at all, so that several services can share the file, and a crash leaves the last good copy. */
export async function writeCopy(file: string, copy: Copy): Promise<void> {
  const unfinished = `${file}.${randomUUID()}`;

  try {
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(unfinished, JSON.stringify({ format: FORMAT, ...copy }), {
      mode: 0o600,
      flush: true,
    });
    await rename(unfinished, file);
  } finally {
    await rm(unfinished, { force: true });
  }
}
