import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

export default typescript.config(
  { ignores: ["dist", "site", "**/*.generated.ts"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  // A message without facts still names their type.
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_$" }] } },
  {
    // These run in a browser, where Node's types would let such names pass.
    files: ["src/**", "functions/**", "taskpane/**", "sandbox/**"],
    rules: { "no-restricted-globals": ["error", "process", "Buffer", "global", "require", "setImmediate"] },
  },
  { files: ["taskpane/**"], ...reactHooks.configs["recommended-latest"] },
);
