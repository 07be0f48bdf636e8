/** "Line 2, payment 1", or nothing for the header. */
export function describeTarget({ line, payment }: { line?: number; payment?: number }): string {
  if (payment === undefined) return line === undefined ? "" : `Line ${line + 1}`;
  return line === undefined ? `Payment ${payment + 1}` : `Line ${line + 1}, payment ${payment + 1}`;
}
