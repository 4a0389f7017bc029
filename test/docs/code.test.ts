import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as functions from "../../functions";
import * as library from "../../src";

const entries = { "table-balancer": library, "table-balancer/functions": functions };

describe.each(["method.md", "library.md", "impossible.md"])("%s", (name) => {
  const page = readFileSync(join(__dirname, "../../docs", name), "utf8");
  const examples = [...page.matchAll(/```js\r?\n(.*?)```/gs)].map(([, code], i) => [i + 1, code] as const);

  test.each(examples)("example %i prints its last comment", async (_, code) => {
    const printed: string[] = [];
    const run = new Function("require", "console", `return (async () => { ${code}\n })();`);
    await run((entry) => entries[entry], { log: (...parts) => printed.push(parts.join(" ")) });
    expect(printed).toEqual([code.trim().split("// ").at(-1)]);
  });
});
