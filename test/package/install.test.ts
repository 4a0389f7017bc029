import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import * as path from "node:path";
import { scratch, write } from "../cli/scratch";

const at = scratch();
const { version } = JSON.parse(readFileSync("package.json", "utf8"));
// What npm tells its own scripts about this project must not reach the npm of another.
const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/i.test(name));
const env = {
  ...Object.fromEntries(inherited),
  BUILD_DIR: "",
  CI: "true",
  TABLE_BALANCER_HOME: at("home"),
  // The checkout's own install has put most of what is fetched here in npm's cache.
  npm_config_prefer_offline: "true",
};
const options = { cwd: at("user"), env, encoding: "utf8", stdio: "pipe" } as const;
const shell = (command, cwd = options.cwd) => execSync(command, { ...options, cwd });
const node = (...args) => execFileSync(process.execPath, args, options).trim();
const installed = (file) => at("user", "node_modules", "table-balancer", file);
const SLOW_MS = 600_000;
let packed;

beforeAll(() => {
  write(at("user", "package.json"), "{}");
  [packed] = JSON.parse(shell(`npm pack --json --pack-destination "${at()}"`, process.cwd()));
  shell(`npm install --no-audit --no-fund "${at(packed.filename)}"`);
}, SLOW_MS);

test("the tarball holds the build and no office.js, and brings no Office tooling or browser", () => {
  const files = packed.files.map((file) => file.path);
  expect(files).toEqual(expect.arrayContaining(["LICENSE", "dist/addin/notices.txt", "dist/sandbox/notices.txt"]));
  expect(
    files.filter((file) => !/^(dist\/(lib|addin|sandbox)\/|docs\/|LICENSE$|README\.md$|package\.json$)/.test(file)),
  ).toEqual([]);
  expect(files.filter((file) => /office(\.debug)?\.js$/.test(file))).toEqual([]);
  expect(
    readdirSync(at("user", "node_modules")).filter((name) => /office|microsoft|playwright|sparticuz|react/.test(name)),
  ).toEqual([]);
});

test.each([
  ["import", "mjs", 'import { scale } from "table-balancer"; import { evaluate } from "table-balancer/functions";'],
  [
    "require",
    "cjs",
    'const { scale } = require("table-balancer"); const { evaluate } = require("table-balancer/functions");',
  ],
])("the library balances a table by %s, and HiGHS loads", (_, extension, imports) => {
  write(
    at("user", `use.${extension}`),
    `${imports}
    const margins = [{ axes: [0], target: [4, 12] }, { axes: [1], target: [8, 8] }];
    Promise.all([
      scale({ shape: [2, 2], values: [1, 1, 1, 1], margins }).then(({ values }) => [...values].map(Math.round)),
      evaluate("TENSORSCALE.CHECK", [[1, 0], [0, 1], [0, 1], [1, 0]], [[2, 8]], [[2, 8]], [[2, 8]]).then((rows) => rows[0]),
    ]).then((results) => console.log(JSON.stringify(results)));`,
  );
  expect(JSON.parse(node(`use.${extension}`))).toEqual([
    [2, 2, 6, 6],
    ["Verdict", "impossible"],
  ]);
});

describe("an integer program", () => {
  // Every cell is 1.5, and every pair of cells in a line must come to 3.
  const SETUP = `const { scale } = require("table-balancer");
    const margins = [[0, 1], [1, 2], [0, 2]].map((axes) => ({ axes, target: [3, 3, 3, 3] }));
    const round = (signal) => scale({ shape: [2, 2, 2], values: Array(8).fill(1), margins }, { round: 0, signal });
    const never = new AbortController().signal;`;
  const CHESSBOARDS = ["1,2,2,1,2,1,1,2", "2,1,1,2,1,2,2,1"];

  test("is cancelled by ending its thread, and the calls behind it still get their tables", () => {
    const script = `${SETUP}
      const stop = new AbortController();
      const ended = new Promise((resolve) =>
        process.once("worker", (thread) => thread.on("online", () => stop.abort("stopped")).on("exit", resolve)),
      );
      const tables = [stop.signal, never, undefined].map((signal) => round(signal).then(({ values }) => values.join(), String));
      ended.then(() => Promise.all(tables)).then((all) => console.log(JSON.stringify(all)));`;
    const [cancelled, onThread, inPlace] = JSON.parse(node("-e", script));
    expect(cancelled).toBe("stopped");
    expect(CHESSBOARDS).toContain(onThread);
    expect(onThread).toBe(inPlace);
  });

  test("runs in place if its thread dies", () => {
    const script = `${SETUP}
      process.once("worker", (thread) => thread.terminate().then(() => console.log("died")));
      round(never).then(({ values }) => console.log(values.join()));`;
    const [died, table] = node("-e", script).split("\n");
    expect(died).toBe("died");
    expect(CHESSBOARDS).toContain(table);
  });
});

test("the kernels load", () => {
  const script = `require(process.argv[1]).kernelsInUse().then(console.log)`;
  expect(node("-e", script, installed("dist/lib/src/kernels"))).toBe("simd");
});

test("the types are right for both kinds of module", () => {
  const source = `import { scale, type Problem } from "table-balancer";
    import { evaluate } from "table-balancer/functions";
    const problem: Problem = { shape: [1], values: [1], margins: [{ axes: [0], target: [2] }] };
    export const status: Promise<string> = scale(problem, { method: "greedy" }).then((result) => result.status);
    export const rows: Promise<unknown[][]> = evaluate("SINKHORN", [[1]]);
    // @ts-expect-error There is no such method.
    scale(problem, { method: "guess" });`;
  for (const file of ["typed.mts", "typed.cts"]) write(at("user", file), source);
  const tsc = path.resolve("node_modules/typescript/bin/tsc");
  expect(node(tsc, "--noEmit", "--strict", "--module", "nodenext", "typed.mts", "typed.cts")).toBe("");
});

test("the command gives its help and version, deploys, and fails with a message", () => {
  expect(shell("npm exec --no -- table-balancer --help")).toContain("Usage: table-balancer");
  expect(shell("npm exec --no -- table-balancer --version").trim()).toBe(version);
  node(installed("dist/lib/cli/main.js"), "deploy", "https://example.test/");
  expect(readFileSync(at("user", "site", "manifest.xml"), "utf8")).toContain("https://example.test/functions.json");
  expect(() => node(installed("dist/lib/cli/main.js"), "deploy", "nowhere")).toThrow("https://");
});

test(
  "the command fetches office.js and serves the sandbox until it is stopped",
  async () => {
    const main = installed("dist/lib/cli/main.js");
    const server = spawn(process.execPath, [main, "--port", "0"], { ...options, stdio: ["ignore", "pipe", "ignore"] });
    const exited = once(server, "exit");
    try {
      const [line] = await Promise.race([once(server.stdout, "data"), exited]);
      const url = /^Sandbox: (\S+)/.exec(String(line))[1];
      for (const file of ["", "addin/taskpane.html", "addin/functions.json", "office/office.js"])
        expect([file, (await fetch(url + file, { method: "HEAD" })).status]).toEqual([file, 200]);
      node(main, "stop");
      expect(await exited).toEqual([0, null]);
    } finally {
      server.kill();
    }
  },
  SLOW_MS,
);

test.each([
  ["in a checkout", () => path.resolve("dist/lib/cli/tools.js")],
  ["as the command fetches them", () => installed("dist/lib/cli/tools.js")],
])(
  "Microsoft's sideloading tools load %s",
  (_, tools) => {
    const script = `const { loadTool } = require(process.argv[1]);
      console.log(typeof loadTool("office-addin-debugging").startDebugging, typeof loadTool("office-addin-dev-certs").getHttpsServerOptions)`;
    expect(node("-e", script, tools())).toBe("function function");
  },
  SLOW_MS,
);
