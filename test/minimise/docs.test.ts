import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as functions from "../../functions";
import * as library from "../../src";

const page = readFileSync(join(__dirname, "../../docs/method.md"), "utf8");
const examples = [...page.matchAll(/```js\r?\n(.*?)```/gs)].map(([, code]) => code);
const entries = { "table-balancer": library, "table-balancer/functions": functions };

test("the page on the method has its examples", () => expect(examples).toHaveLength(4));

test.each(examples.map((code, i) => [i + 1, code] as const))("example %i prints its last comment", async (_, code) => {
  const printed: string[] = [];
  const run = new Function("require", "console", `return (async () => { ${code}\n })();`);
  await run((name) => entries[name], { log: (...parts) => printed.push(parts.join(" ")) });
  expect(printed).toEqual([code.trim().split("// ").at(-1)]);
});
