// Turbopack reaches native packages through links with hashed names in .next/node_modules.
// `npm pack` drops links, so the server's code is given the packages' own names instead.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

const LINKS = ".next/node_modules";

const hashedNames = readdirSync(LINKS).flatMap((name) =>
  name.startsWith("@")
    ? readdirSync(path.join(LINKS, name)).map((each) => `${name}/${each}`)
    : name,
);

for (const name of readdirSync(".next/server", { recursive: true })) {
  if (!name.endsWith(".js")) continue;

  const file = path.join(".next/server", name);
  const code = readFileSync(file, "utf8");
  const plain = hashedNames.reduce(
    (text, hashed) => text.replaceAll(hashed, hashed.replace(/-[0-9a-f]{16}$/, "")),
    code,
  );

  if (plain !== code) writeFileSync(file, plain);
}

rmSync(LINKS, { recursive: true });
