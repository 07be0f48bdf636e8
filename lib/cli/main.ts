#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { Command, InvalidArgumentError, Option } from "commander";
import { DATE_ORDERS, DECIMAL_MARKS, SEPARATORS } from "@/lib/exchange/choices";
import manifest from "../../package.json";
import { exportCommand, importCommand } from "./files";
import { check, generate, test } from "./pipeline";
import { serve } from "./serve";

// Left alone, V8 lets garbage grow to several times what a large import really holds.
setFlagsFromString("--heap-growing-percent=20");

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

function rowNumber(text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give the number of a row, from 1.");
}

function column(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, heading, name = ""] = /^(.+)=(.*)$/.exec(text) ?? [];
  if (heading) return { ...earlier, [heading]: name };

  throw new InvalidArgumentError(
    'Write it like "Cust No=Key", or like "Notes=" to leave a column out.',
  );
}

function choice(flags: string, description: string, choices: object): Option {
  return new Option(flags, description).choices(Object.keys(choices));
}

const program = new Command("orderwright")
  .description(manifest.description)
  .version(manifest.version);

function command(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option("--data <directory>", "where the database is kept (default: ./orderwright-data)")
    .option("--empty", "make a new database without the sample company")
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

const KINDS =
  "an object such as CUSTOMER, or setup, rules, price-lines, supply-demand, currency-rates, unit-factors, lookup:CODE";

command("import", "Add and update from a CSV, Excel or JSON file: all of it, or nothing.")
  .argument("<file>", "the file, or - for standard input")
  .option(
    "--as <kind>",
    `${KINDS}, past-orders, past-quotes or ebs-listing (default: by its headings)`,
  )
  .option("--dry-run", "say what would change, and write nothing")
  .option("--replace", "also remove what the file leaves out (not for records)")
  .option("--allow-unknown", "keep the keys of records that are not there yet")
  .option("--column <heading=name>", "what a column holds; may be given again", column)
  .option("--sheet <name>", "the sheet of a workbook")
  .option("--header-row <number>", "the row that has the headings", rowNumber)
  .option("--encoding <name>", "such as utf-8 or windows-1250")
  .addOption(choice("--separator <name>", "what stands between cells", SEPARATORS))
  .addOption(
    choice("--dates <order>", "whether 03/04/2027 has the day or the month first", DATE_ORDERS),
  )
  .addOption(choice("--decimal <mark>", "what stands before the decimals", DECIMAL_MARKS))
  .option("--json", JSON_HELP)
  .action(importCommand);

command(
  "export",
  "Write records as CSV, the setup as JSON or the rules as a workbook to standard output.",
)
  .argument("<kind>", KINDS)
  .addOption(
    new Option("--format <name>", "in place of the usual one").choices(["csv", "xlsx", "json"]),
  )
  .option("--template", "only the headings")
  .action(exportCommand);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`orderwright: ${error instanceof Error ? error.message : String(error)}`);
  // Not `exit`, which would cut off output that is still on its way down a pipe.
  process.exitCode = 1;
}
