#!/usr/bin/env node
import { Argument, Command, Option } from "commander";
import { DATE_ORDERS, DECIMAL_MARKS, SEPARATORS } from "@/lib/exchange/choices";
import { serve } from "@/lib/server/serve";
import { collectEagerly } from "@/lib/server/threads/garbage";
import { KEY_SCOPES, ROLES } from "@/lib/services/core/actor";
import { LOG_LEVELS } from "@/lib/services/core/log";
import { causeOf } from "@/lib/services/core/storage-failure";
import manifest from "../../package.json";
import {
  addKey,
  addUser,
  listKeys,
  listUsers,
  removeUser,
  resetUserPassword,
  revokeKeyNamed,
  setUserRole,
} from "./access";
import {
  choice,
  codedValue,
  codes,
  column,
  fixedValue,
  newField,
  several,
  origin,
  port,
  rowNumber,
  scopes,
  timeZone,
} from "./arguments";
import { backupCommand, restoreCommand } from "./data";
import { exportCommand, importCommand } from "./files";
import { fitCommand, suggestCommand } from "./history";
import { check, generate, test } from "./pipeline";

const program = new Command("orderwright")
  .description(manifest.description)
  .version(manifest.version)
  .hook("preAction", (_, chosen) => collectEagerly(chosen.name() !== "serve"));

function commandOnFolder(name: string, description: string, parent = program): Command {
  return parent
    .command(name)
    .description(description)
    .option("--data <directory>", "where the database is kept (default: ./orderwright-data)");
}

/** A command that opens the database, and creates it on first use. */
function command(name: string, description: string, parent = program): Command {
  return commandOnFolder(name, description, parent)
    .option("--empty", "make a new database without the sample company")
    .option("--must-exist", "refuse if the folder has no database, and do not make one")
    .addOption(
      new Option(
        "--time-zone <name>",
        "the zone that decides what day it is (default: this machine's)",
      )
        .env("ORDERWRIGHT_TIME_ZONE")
        .argParser(timeZone),
    );
}

const JSON_HELP = "print the result as JSON";

command("serve", "Serve the application, creating its database on first use.")
  .option("--port <number>", "the port to listen on; 0 takes a free one", port, 3000)
  .option("--host <address>", "the address to listen on", "127.0.0.1")
  .addOption(
    new Option("--public-url <url>", "the address that people use, such as a TLS proxy's")
      .env("ORDERWRIGHT_PUBLIC_URL")
      .argParser(origin),
  )
  .addOption(
    choice("--log-level <level>", "debug adds a line for each request", LOG_LEVELS)
      .env("ORDERWRIGHT_LOG_LEVEL")
      .default("info"),
  )
  .option("--dev", "run from source, reloading on each change")
  .action(serve);

const ENTERED_HELP =
  "what people enter, such as CUSTOMER,ITEM,LINE.SHIP_TO (default: the saved choice)";

command("fit", "Say how often the draft gives the values that past orders recorded.")
  .option("--entered <codes>", ENTERED_HELP, codes)
  .option("--json", JSON_HELP)
  .action(fitCommand);

command("suggest", "Find rules that fit past orders better than the draft's do.")
  .option("--entered <codes>", ENTERED_HELP, codes)
  .option("--for <codes>", "only these attributes, such as HEADER.FOB,LINE.WAREHOUSE", codes)
  .option("--cautious", "give no default where the history is split")
  .option("--apply", "put the suggestions in the draft")
  .option("--json", JSON_HELP)
  .action(suggestCommand);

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

command("import", "Add and update from a CSV, Excel, .ods or JSON file: all of it, or nothing.")
  .argument("<file>", "the file, or - for standard input")
  .option(
    "--as <kind>",
    `${KINDS}, past-orders, past-quotes or ebs-listing (default: by its headings)`,
  )
  .option("--dry-run", "say what would change, and write nothing")
  .option("--replace", "also remove what the file leaves out (not for records)")
  .option("--allow-unknown", "keep the keys of records that are not there yet")
  .option("--entered-only", "past orders hold only what people entered, not finished orders")
  .option("--column <heading=name>", "what a column holds; may be given again", column)
  .option("--set <column=value>", "one value for all rows; may be given again", fixedValue)
  .option("--value <column:code=meaning>", "what a code stands for; may be given again", codedValue)
  .option("--percent <column>", "a column in which 0.15 means 15%; may be given again", several)
  .option("--keep-null", "take NULL, (null) and \\N as text, not as empty")
  .option("--create-records", "make the records that the file names and that are not there")
  .option("--skip-refused", "leave refused rows out, and import the rest")
  .option("--refused <file>", "write the refused rows, with their reasons, to a .csv or .xlsx file")
  .option("--new-object <name>", "add an object, whose records the file holds")
  .option(
    "--new-field <heading[=type]>",
    "add a field for a column: text, number, date, yes-no or an object's name (default: by its cells)",
    newField,
  )
  .option("--fresh", "do not use the choices that are remembered for these headings")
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

commandOnFolder("backup", "Copy the database to one file, also while it is being served.")
  .argument("[file]", "where to (default: a new file in the data's backups folder)")
  .action(backupCommand);

commandOnFolder(
  "restore",
  "Put a backup in place of the database, which is kept. Stop the server first.",
)
  .argument("<file>", "the backup")
  .action(restoreCommand);

const user = program.command("user").description("Manage who may sign in.");

command("add <email>", "Add a person, and print their one-time password.", user)
  .addOption(choice("--role <role>", "what they may do", ROLES).makeOptionMandatory())
  .option("--name <name>", "what the audit log calls them (default: the email address)")
  .action(addUser);

commandOnFolder("list", "List everyone, with their role.", user).action(listUsers);

commandOnFolder("set-role <email>", "Give a person another role.", user)
  .addArgument(new Argument("<role>").choices(ROLES))
  .action(setUserRole);

commandOnFolder(
  "reset-password <email>",
  "Sign a person out, and print a one-time password.",
  user,
).action(resetUserPassword);

commandOnFolder("remove <email>", "Remove a person. The audit log keeps their name.", user).action(
  removeUser,
);

const key = program.command("key").description("Manage the API keys of order systems.");

command("add <name>", "Make a key, and print it.", key)
  .requiredOption("--scope <scopes...>", `what it may do: ${KEY_SCOPES.join(", ")}`, scopes)
  .action(addKey);

commandOnFolder("list", "List the keys, with their scopes.", key).action(listKeys);

commandOnFolder("revoke <name>", "Make a key stop working at once.", key).action(revokeKeyNamed);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`orderwright: ${causeOf(error)}`);
  // Not `exit`, which would cut off output that is still on its way down a pipe.
  process.exitCode = 1;
}
