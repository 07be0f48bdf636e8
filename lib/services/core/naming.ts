import { refuse } from "./result";

interface Named {
  code: string;
  name: string;
}

/** Makes a code from a name, so that an analyst never has to type one. */
export function codeFor(name: string, others: readonly { code: string }[]): string {
  const letters = name
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toUpperCase()
    .replace(/[^A-Z0-9]+/g, "_")
    .slice(0, 60)
    .replace(/^_|_$/g, "");

  const base = /^[A-Z]/.test(letters) ? letters : `CUSTOM${letters && `_${letters}`}`;
  const taken = new Set(others.map(({ code }) => code));

  let code = base;
  for (let number = 2; taken.has(code); number++) code = `${base}_${number}`;
  return code;
}

/** A heading or a code as words: StoreID is Store ID, and endDate and END_DATE are End Date. */
export function wordsOf(text: string): string {
  const isShouted = text.length > 3 && !/\p{Ll}/u.test(text);

  return (isShouted ? text.toLowerCase() : text)
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|_+/gu, " ")
    .trim()
    .replace(/(?<=^| )\p{Ll}/gu, (letter, at) =>
      at > 0 && text.includes(" ") ? letter : letter.toUpperCase(),
    );
}

/** Analysts choose by name, so two things in one list may not share one. */
export function requireFreeName(name: string, others: readonly Pick<Named, "name">[]): void {
  const clash = others.find((other) => other.name.toLowerCase() === name.toLowerCase());
  if (clash) refuse("DUPLICATE_NAME", "name", `"${clash.name}" is taken. Choose another name.`);
}

/** The code to save under: the row's own, or a new one. Refuses a name that a sibling has. */
export function claimCode(
  input: { code?: string; wantedCode?: string; name: string },
  siblings: Named[],
): string {
  const others = siblings.filter(({ code }) => code !== input.code);

  requireFreeName(input.name, others);

  const holder = others.find(({ code }) => code.toUpperCase() === input.wantedCode?.toUpperCase());
  if (holder)
    refuse("DUPLICATE_CODE", "wantedCode", `${holder.name} has this code. Choose another.`);

  return input.code ?? input.wantedCode ?? codeFor(input.name, others);
}
