/** From the bottom up. A file imports from its own layer and from those below it. */
const LAYERS = [
  "src/support/",
  "src/messages/",
  "src/numerics/",
  "src/problem/",
  "src/(kernels|minimise)/",
  "src/solver/",
  "src/(feasibility|rounding)/",
  "src/compromise/",
  "src/(outcome|status|balance)\\.ts",
  "src/analysis/",
  "src/bridge/",
  "src/(scale|index)\\.ts",
  "node/",
  "src/cells/",
  "src/survey/",
  "src/formulas/",
  "functions/(?!page\\.ts)",
  "taskpane/",
  "functions/page\\.ts",
].map((layer) => `^${layer}`);

const rule = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) =>
      rule("imports-run-downwards", { path: layer }, { path: LAYERS.slice(index + 1) }),
    ),
    rule("every-file-has-a-layer", {}, { path: "^src/", pathNot: LAYERS }),
    rule("no-cycles", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    rule("no-cycles-even-of-types", { path: "^(sandbox|cli)/" }, { circular: true }),
    rule("only-node-loads-its-entry", { path: "^(src|functions|taskpane)/" }, { path: "^node/" }),
    rule("the-product-knows-no-tools", { path: LAYERS }, { path: "^(sandbox|cli|scripts|test|bench)/" }),
    rule("the-sandbox-and-command-know-no-product", { path: "^(sandbox|cli)/" }, { path: LAYERS }),
    rule(
      "the-library-runs-anywhere",
      { path: ["^src/", "^functions/index\\.ts"] },
      { dependencyTypes: ["core", "npm-dev", "npm-no-pkg"] },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "default"] },
  },
};
