import { fork } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { CLI, Server } from "./server";

// What the tests of one worker share, one after another.
let shared: { process; url: string } | undefined;
let template: { day: string; bytes: Buffer } | undefined;

/**
 * A server with the sample company that is ready sooner: it has a copy of a seeded database, and
 * the process of the test before. Once a test has stopped it, it starts as any other.
 */
export class WarmServer extends Server {
  override async start() {
    if (this.child) return super.start();

    // The sample's dates follow the clock.
    const day = new Date().toDateString();

    if (template?.day === day) {
      mkdirSync(path.dirname(this.database), { mode: 0o700 });
      writeFileSync(this.database, template.bytes);
    }

    await this.takeOver();

    if (template?.day !== day) {
      const seeded = new Sqlite(this.database, { readonly: true });
      template = { day, bytes: seeded.serialize() };
      seeded.close();
    }
  }

  private async takeOver() {
    if (!shared?.process.connected) {
      const options = { execArgv: [], silent: true };
      shared = { process: fork("e2e/support/serve-again.mjs", [CLI], options), url: "" };
    }

    // Next keeps to the port that it first had.
    this.url = shared.url;
    shared.process.send({ directory: this.directory, words: this.serveWords });

    await this.follow(shared.process);
    shared.url = this.url;

    // By its first request the process knows which listener to close for the next test.
    await fetch(`${this.url}/api/health`, { headers: { connection: "close" } });
  }

  override async dispose() {
    if (this.child !== shared?.process) return super.dispose();

    this.child.stderr.removeAllListeners("data");
    this.child.stdout.removeAllListeners("data");
    this.child.removeAllListeners("close");
    this.removeData();
  }
}
