import { availableParallelism } from "node:os";

const tsconfig = {
  module: "CommonJS",
  moduleResolution: "Node10",
  target: "ES2022",
  jsx: "react-jsx",
  isolatedModules: true,
  esModuleInterop: true,
};

const project = (displayName, settings) => ({
  displayName,
  roots: ["<rootDir>/test"],
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig }], "\\.m?js$": "<rootDir>/scripts/to-commonjs.mjs" },
  // These packages come only as ES modules.
  transformIgnorePatterns: [
    "^(?!.*node_modules/(hucre|@jsfkit/utils|@borgar/zip)/).*\\.m?js$",
    "/node_modules/.*\\.tsx?$",
  ],
  moduleNameMapper: { "^(@jsfkit/utils|@borgar/zip)$": "<rootDir>/node_modules/$1/dist/index.js" },
  globalSetup: "<rootDir>/scripts/build/kernels.mjs",
  ...settings,
});

// Jest's globals are slow to look up, and numerical loops look these up for every cell.
const sandboxInjectedGlobals = "Math Number Infinity Array Map Set String Float64Array Int32Array Uint8Array".split(
  " ",
);

/** The tests that try hundreds of seeded problems or layouts each. */
const SEEDED = [
  "cells/layouts",
  "compromise/optimality",
  "feasibility/certificates",
  "feasibility/completeness",
  "feasibility/remedies",
  "formulas/fuzz",
  "formulas/properties",
  "solver/nearest",
  "solver/solve",
  "survey/layouts",
  "taskpane/find/generated",
].map((name) => `/test/${name}.test.ts`);

export default {
  projects: [
    project("unit", {
      testMatch: ["**/*.test.ts"],
      testPathIgnorePatterns: ["<rootDir>/test/(browser|package)/", ...SEEDED],
      sandboxInjectedGlobals,
    }),
    project("seeded", { testMatch: SEEDED.map((file) => `**${file}`), sandboxInjectedGlobals }),
    project("browser", { testMatch: ["**/test/browser/**/*.test.ts"] }),
    project("package", { testMatch: ["**/test/package/**/*.test.ts"] }),
  ],
  // A browser test keeps one core busy, and takes about a gigabyte.
  maxWorkers: Math.min(availableParallelism(), 4),
  testTimeout: 120_000,
};
