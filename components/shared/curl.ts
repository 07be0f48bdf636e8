/** In single quotes nothing is special to a shell but the quote itself. */
const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** A call to this server as a command for a POSIX shell. */
export function curlCommand(url: string, body: string | undefined, needsKey: boolean): string {
  const lines = [
    `curl ${quoted(url)}`,
    ...(needsKey ? ['-H "Authorization: Bearer $ORDERWRIGHT_KEY"'] : []),
    ...(body === undefined ? [] : ["-H 'Content-Type: application/json'", `-d ${quoted(body)}`]),
  ];
  return lines.join(" \\\n  ");
}
