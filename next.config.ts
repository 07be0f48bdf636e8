import type { NextConfig } from "next";

const config: NextConfig = {
  agentRules: false,
  poweredByHeader: false,
  images: { unoptimized: true },
  // Browsers ask for this wherever no icon is named, as for the OpenAPI document.
  rewrites: async () => [{ source: "/favicon.ico", destination: "/icon.svg" }],
  // Chromium asks for the icon again each time that the address changes, as it does on every edit.
  headers: async () => [
    { source: "/icon.svg", headers: [{ key: "cache-control", value: "max-age=86400" }] },
  ],
  // A lookup table is saved whole, with up to 10,000 rows.
  experimental: { serverActions: { bodySizeLimit: "8mb" } },
  // QuickJS carries its WebAssembly inside its script, which is best loaded as it was shipped.
  // The server loads better-auth too, and one copy is enough.
  serverExternalPackages: [
    "better-auth",
    "quickjs-emscripten-core",
    "@jitl/quickjs-singlefile-cjs-release-sync",
  ],
  // `npm test` checks the types, so that `npm start` need not wait for it.
  typescript: { ignoreBuildErrors: true },
};

export default config;
