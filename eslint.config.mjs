import nextVitals from "eslint-config-next/core-web-vitals";
import nextTypescript from "eslint-config-next/typescript";
import { defineConfig, globalIgnores } from "eslint/config";

const TESTS = ["**/*.test.ts", "**/testing/**", "e2e/**"];

const FRAMEWORK = ["next", "next/*", "react", "react-dom"];
const DATABASE = ["@/db", "@/db/*", "**/db/**", "drizzle-orm", "drizzle-orm/*", "better-sqlite3"];
const WEB = ["@/app/*", "@/components/*", "@/lib/actions/*"];

/** Imports run one way: as docs/contributor/architecture.md draws them. */
function forbid(files, ...patterns) {
  const rules = { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] };
  return { files, ignores: TESTS, rules };
}

export default defineConfig(
  globalIgnores(["**/.next", "dist", "test-results", "playwright-report", "**/next-env.d.ts"]),
  nextVitals,
  nextTypescript,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/no-non-null-assertion": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  // A Playwright fixture calls a function named `use`, which is no React hook.
  { files: ["e2e/**"], rules: { "react-hooks/rules-of-hooks": "off" } },

  forbid(["lib/engine/**"], {
    group: [
      "@/*",
      "node:*",
      "**/services/**",
      "**/sandbox/**",
      "**/server/**",
      "**/cli/**",
      ...FRAMEWORK,
      ...DATABASE,
    ],
    message: "The engine is pure. Hand it what it needs as an argument.",
  }),
  {
    files: ["lib/engine/**"],
    ignores: TESTS,
    rules: {
      "no-restricted-globals": ["error", "Date", "fetch", "performance", "process", "setTimeout"],
      "no-restricted-properties": [
        "error",
        { object: "Temporal", property: "Now" },
        { object: "Math", property: "random" },
      ],
    },
  },
  forbid(["lib/sandbox/**", "lib/library/**", "lib/index.ts"], {
    group: ["@/*", "**/services/**", ...FRAMEWORK, ...DATABASE],
    message: "The library loads neither Next nor SQLite.",
  }),
  forbid(
    ["db/**"],
    { group: [...WEB, ...FRAMEWORK, "@/lib/services/*"], message: "db knows nothing above it." },
    { group: ["@/lib/engine/*"], allowTypeImports: true, message: "db takes only types from it." },
  ),
  forbid(["lib/exchange/**"], {
    group: [...WEB, ...FRAMEWORK, ...DATABASE, "@/lib/services/*", "@/lib/cli/*"],
    message: "Reading and writing files needs nothing but the engine's model.",
  }),
  forbid(["lib/services/**"], {
    group: [...WEB, ...FRAMEWORK, "@/lib/server/*", "@/lib/cli/*"],
    message: "Services know nothing of the web app, the server or the command line.",
  }),
  forbid(["app/**", "lib/actions/**", "lib/cli/**"], {
    group: DATABASE,
    message: "Go through a service.",
  }),
  forbid(
    ["components/**"],
    { group: DATABASE, message: "Components never import db." },
    { group: ["@/lib/services/*"], allowTypeImports: true, message: "Call a server action." },
    { group: ["next/link"], message: "Use ui/link, which spares the server." },
  ),
  forbid(["components/ui/**"], {
    // They search, and write a day, as the server does.
    regex: "^(@/(?!lib/engine/model/(search|wording)$)|\\.\\./)",
    message: "A primitive knows no domain.",
  }),
);
