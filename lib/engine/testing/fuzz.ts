import fc from "fast-check";

const NOISE = [
  "",
  " ",
  "(",
  ")",
  ",",
  "'",
  '"',
  "[",
  "]",
  ".",
  "?",
  ":",
  ";",
  "!",
  "%",
  "**",
  "\\",
  "\0",
  "😀",
  "this",
  "null",
  "__proto__",
  "constructor",
];

/** Mostly well-formed expressions of these parts, with the odd slip, and some that are sheer noise. */
export function expressions({ atoms, functions, operators }) {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5, depthSize: "small" },
      { weight: 3, arbitrary: fc.constantFrom(...atoms) },
      fc
        .tuple(tie("tree"), fc.constantFrom(...operators), tie("tree"))
        .map((parts) => `(${parts.join(" ")})`),
      fc
        .tuple(fc.constantFrom(...functions), fc.array(tie("tree"), { minLength: 1, maxLength: 2 }))
        .map(([name, parts]) => `${name}(${parts})`),
    ),
  }));

  const slipped = fc
    .tuple(tree, fc.nat(40), fc.constantFrom(...NOISE), fc.nat(2))
    .map(([text, at, noise, cut]) => text.slice(0, at) + noise + text.slice(at + cut));
  const repeated = fc
    .tuple(
      fc.constantFrom("(", "-", "[", `${functions[0]}(`, `${atoms[0]}${operators.at(-1)}`),
      fc.nat(600),
    )
    .map(([text, times]) => text.repeat(times) + atoms[0]);

  return fc.oneof(
    { weight: 4, arbitrary: tree },
    { weight: 3, arbitrary: slipped },
    repeated,
    fc.string({ unit: "binary" }),
  );
}
