import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";

let template: { day: string; bytes: Buffer } | undefined;

/**
 * Starts a server with the sample company. A worker's first one seeds its database, and later ones
 * get a copy of that. The copy holds for a day, as the sample's dates follow the clock.
 */
export async function startWithSample(server) {
  const day = new Date().toDateString();

  if (template?.day === day) {
    mkdirSync(path.dirname(server.database), { mode: 0o700 });
    writeFileSync(server.database, template.bytes);
    return server.start();
  }

  await server.start();

  const seeded = new Sqlite(server.database, { readonly: true });
  template = { day, bytes: seeded.serialize() };
  seeded.close();
}
