import type { DecimalMark } from "./choices";

const CURRENCY = /^[$€£¥]\s*|\s*[$€£¥]$/g;

/** Digits, with or without separators for thousands (or lakhs), then the decimals and an exponent. */
function pattern(decimal: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${group}'’\\s]\\d{2,3})*[${group}'’\\s]\\d{3}`;
  return new RegExp(
    `^(?=[${decimal}]?\\d)(${grouped}|\\d*)(?:[${decimal}](\\d*))?([eE][+-]?\\d{1,3})?$`,
  );
}

const PATTERNS: Record<DecimalMark, RegExp> = {
  point: pattern(".", ","),
  comma: pattern(",", "."),
};

/** A minus may stand before or after, and accountants use brackets. */
function splitSign(text: string): [sign: string, digits: string] {
  const bare = text.replace(CURRENCY, "");
  const [, before, after, bracketed] = /^[-−–](.*)$|^(.*)-$|^\((.*)\)$/.exec(bare) ?? [];
  const negative = before ?? after ?? bracketed;

  return [
    negative === undefined ? "" : "-",
    (negative ?? bare.replace(/^\+/, "")).trim().replace(CURRENCY, ""),
  ];
}

/** The number in plain digits, for each decimal mark that it can be read with. */
export function numberReadings(text: string): Partial<Record<DecimalMark, string>> {
  const [sign, digits] = splitSign(text.normalize("NFKC"));

  function read(mark: DecimalMark): string | undefined {
    const [, whole, decimals, exponent = ""] = PATTERNS[mark].exec(digits) ?? [];
    if (whole === undefined) return undefined;

    return `${sign}${whole.replace(/\D/g, "") || "0"}${decimals ? `.${decimals}` : ""}${exponent}`;
  }

  return text.length > 60 ? {} : { point: read("point"), comma: read("comma") };
}
