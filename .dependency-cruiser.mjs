// Refuses circles of imports. ESLint says which layer may import which.

const config = {
  forbidden: [
    {
      name: "circle-of-folders",
      comment: "Move what both folders need into the lower one.",
      severity: "error",
      scope: "folder",
      // `lib` only holds the layers, and `db` stands between two of them.
      from: { pathNot: "^(lib|db)$" },
      to: { circular: true },
    },
    {
      name: "circle-of-files",
      comment: "Such files work or fail by the order in which they happen to load.",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
  ],
  options: {
    includeOnly: "^(app|components|db|lib)/",
    exclude: "\\.test\\.ts$|/testing/",
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
  },
};

export default config;
