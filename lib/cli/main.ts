#!/usr/bin/env node
import { Command, InvalidArgumentError } from "commander";
import manifest from "../../package.json";
import { serve } from "./serve";

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Give a number from 0 to 65535.");
}

function timeZone(text: string): string {
  try {
    return new Intl.DateTimeFormat("en", { timeZone: text }).resolvedOptions().timeZone;
  } catch {
    throw new InvalidArgumentError("Give a time zone such as Europe/Amsterdam.");
  }
}

const program = new Command("orderwright")
  .description(manifest.description)
  .version(manifest.version);

program
  .command("serve")
  .description("Serve the application, creating its database on first use.")
  .option("--port <number>", "the port to listen on; 0 takes a free one", port, 3000)
  .option("--host <address>", "the address to listen on", "127.0.0.1")
  .option("--data <directory>", "where the database is kept (default: ./orderwright-data)")
  .option(
    "--time-zone <name>",
    "the zone that decides what day it is (default: this machine's)",
    timeZone,
  )
  .option("--dev", "run from source, reloading on each change")
  .action(serve);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`orderwright: ${error instanceof Error ? error.message : String(error)}`);
  process.exit(1);
}
