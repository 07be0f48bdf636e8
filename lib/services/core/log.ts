import { storageTrouble } from "@/db/trouble";

export const LOG_LEVELS = ["debug", "info", "warn", "error"] as const;

type Level = (typeof LOG_LEVELS)[number];

/** Only plain values, so that no request, row or header is logged whole by accident. */
type Fields = Record<string, string | number | boolean | undefined>;

function isLogged(level: Level): boolean {
  return (
    LOG_LEVELS.indexOf(level) >=
    LOG_LEVELS.indexOf((process.env.ORDERWRIGHT_LOG_LEVEL ?? "info") as Level)
  );
}

/** One line of JSON on standard error. */
export function log(level: Level, event: string, fields: Fields = {}): void {
  if (!isLogged(level)) return;
  process.stderr.write(
    `${JSON.stringify({ time: new Date().toISOString(), level, event, ...fields })}\n`,
  );
}

/** Drizzle ends the message of a failed query with its values, which may be a token or a hash. */
const withoutValues = (text: string): string => text.replace(/\nparams: [^]*?(?=\n +at |$)/, "");

export function logError(error: unknown, fields: Fields = {}): void {
  const { message, stack = "" } = error instanceof Error ? error : { message: String(error) };

  log("error", "error", {
    ...fields,
    message: storageTrouble(error) ?? withoutValues(message),
    stack: withoutValues(stack) || undefined,
  });
}
