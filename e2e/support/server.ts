import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const CLI = path.resolve("dist/cli.js");

/** The production build, started as a user starts it, from a folder outside the project. */
export class Server {
  url = "";
  /** More options for `serve`. */
  flags: string[] = [];
  private child;

  constructor(readonly directory = mkdtempSync(path.join(tmpdir(), "orderwright-"))) {}

  async start() {
    const port = this.url ? new URL(this.url).port : "0";
    this.child = spawn(
      process.execPath,
      [CLI, "serve", "--port", port, "--data", "data", ...this.flags],
      {
        cwd: this.directory,
        stdio: ["ignore", "pipe", "inherit"],
      },
    );

    this.url = await new Promise((resolve, reject) => {
      this.child.once("exit", (code) => reject(new Error(`The server ended with ${code}.`)));
      this.child.stdout.on("data", (text) => {
        const address = /is at (\S+)/.exec(text)?.[1];
        if (address) resolve(address);
      });
    });
  }

  async stop() {
    if (this.child.exitCode !== null) return;

    this.child.kill();
    await once(this.child, "exit");
  }

  async dispose() {
    await this.stop();
    rmSync(this.directory, { recursive: true, force: true });
  }
}
