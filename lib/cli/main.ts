#!/usr/bin/env node
import { Command, InvalidArgumentError } from "commander";
import manifest from "../../package.json";
import { check, generate, test } from "./pipeline";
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

function command(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option("--data <directory>", "where the database is kept (default: ./orderwright-data)")
    .option(
      "--time-zone <name>",
      "the zone that decides what day it is (default: this machine's)",
      timeZone,
    );
}

const JSON_HELP = "print the result as JSON";

command("serve", "Serve the application, creating its database on first use.")
  .option("--port <number>", "the port to listen on; 0 takes a free one", port, 3000)
  .option("--host <address>", "the address to listen on", "127.0.0.1")
  .option("--dev", "run from source, reloading on each change")
  .action(serve);

command("check", "Check the draft. Exits with 1 if it has an error.")
  .option("--strict", "exit with 1 for a warning too")
  .option("--notes", "list the notes too")
  .option("--json", JSON_HELP)
  .action(check);

command("test", "Run the scenarios on the draft. Exits with 1 if one fails.")
  .option("--json", JSON_HELP)
  .action(test);

command("generate", "Make the whole draft live, unless a check or a scenario stops it.")
  .option("--note <text>", "why this is changing, for the log")
  .option("--override <reason>", "generate although scenarios fail")
  .option("--json", JSON_HELP)
  .action(generate);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`orderwright: ${error instanceof Error ? error.message : String(error)}`);
  process.exit(1);
}
