import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { CLI, Server } from "./server";

const SERVE_AGAIN = path.resolve("e2e/support/serve-again.mjs");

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
    } else {
      // Only a server that starts seeds a database.
      shared?.process.kill();
      shared = undefined;
    }

    await this.takeOver();

    if (template?.day !== day) {
      const seeded = new Sqlite(this.database, { readonly: true });
      template = { day, bytes: seeded.serialize() };
      seeded.close();
    }
  }

  private async takeOver() {
    const data = path.dirname(this.database);

    if (shared?.process.connected) {
      Object.assign(this, { child: shared.process, url: shared.url });
      this.child.stderr.on("data", (text) => (this.log += text));

      this.child.send(data);
      await once(this.child, "message");
      return;
    }

    // Not in the test's directory, which the process outlives.
    const options = { cwd: tmpdir(), execArgv: [], silent: true };
    await this.follow(fork(SERVE_AGAIN, [CLI, ...this.serveWords, "--data", data], options));
    shared = { process: this.child, url: this.url };
  }

  override async dispose() {
    if (this.child !== shared?.process) return super.dispose();

    this.child.stderr.removeAllListeners("data");
    this.child.stdout.removeAllListeners("data");
    this.child.removeAllListeners("close");
    this.removeData();
  }
}
