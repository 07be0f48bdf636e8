import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

export const CLI = path.resolve("dist/cli.js");

/** The production build, started as a user starts it, from a folder outside the project. */
export class Server {
  url = "";
  /** More options for `serve`. */
  flags: string[] = [];
  env = {};
  /** All that it has written to standard error. */
  log = "";
  protected child;

  constructor(readonly directory = mkdtempSync(path.join(tmpdir(), "orderwright-"))) {}

  get database() {
    return path.join(this.directory, "data", "orderwright.db");
  }

  protected get serveWords() {
    const port = this.url ? new URL(this.url).port : "0";
    return ["serve", "--port", port, "--data", "data", ...this.flags];
  }

  start() {
    const options = { cwd: this.directory, env: { ...process.env, ...this.env } };
    return this.follow(spawn(process.execPath, [CLI, ...this.serveWords], options));
  }

  /** Keeps the log of a process that is starting, and waits for its address. */
  protected async follow(child) {
    this.child = child;
    this.child.stderr.on("data", (text) => (this.log += text));

    this.url = await new Promise((resolve, reject) => {
      this.child.once("close", (code) =>
        reject(new Error(`The server ended with ${code}. ${this.log}`)),
      );
      this.child.stdout.on("data", (text) => {
        const address = /is at (\S+)/.exec(text)?.[1];
        if (address) resolve(address);
      });
    });
  }

  /** Runs another command on the same data. */
  run(...words) {
    return spawnSync(process.execPath, [CLI, ...words, "--data", "data"], {
      cwd: this.directory,
      encoding: "utf8",
      timeout: 60_000,
    });
  }

  signal(name) {
    this.child.kill(name);
  }

  /** Gives the exit code. */
  async stop(signal = "SIGTERM") {
    if (this.child.exitCode === null && this.child.signalCode === null) {
      this.child.kill(signal);
      await once(this.child, "close");
    }

    return this.child.exitCode;
  }

  async restart(flags, env = {}) {
    await this.stop();
    Object.assign(this, { flags, env });
    await this.start();
  }

  async dispose() {
    await this.stop();
    this.removeData();
  }

  protected removeData() {
    rmSync(this.directory, { recursive: true, force: true });
  }
}
