const tsconfig = {
  module: "CommonJS",
  moduleResolution: "Node10",
  target: "ES2022",
  jsx: "react-jsx",
  isolatedModules: true,
  esModuleInterop: true,
};

export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig }] },
  globalSetup: "<rootDir>/scripts/build/kernels.mjs",
  // A browser test keeps two cores busy.
  maxWorkers: "50%",
  testTimeout: 120_000,
};
