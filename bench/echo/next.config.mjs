import path from "node:path";

const root = path.resolve(import.meta.dirname, "../..");

/** @type {import("next").NextConfig} */
const config = {
  turbopack: { root },
  typescript: { ignoreBuildErrors: true, tsconfigPath: "../../tsconfig.json" },
};

export default config;
