import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import esbuild from "esbuild";
import { gravity, trips } from "./problems.mjs";
import { ms } from "./rows.mjs";
import { bareRanges, rowsOf } from "./sheets.mjs";
import { median } from "./timing.mjs";

const RUNS = 7;

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The tests' harness is TypeScript. It is compiled to a place from which it finds the packages. */
async function openSandbox() {
  const outfile = fromRoot("node_modules/.cache/bench/sandbox.cjs");
  const entryPoints = [fromRoot("test/browser/support/sandbox.ts")];
  await esbuild.build({ entryPoints, outfile, bundle: true, platform: "node", packages: "external" });
  const { Sandbox } = createRequire(import.meta.url)(outfile);
  return new Sandbox();
}

/** Runs in the add-in's page: notes when each call of a worksheet function starts and returns. */
function watchFunctions() {
  const now = () => performance.timeOrigin + performance.now();
  const calculate = globalThis.tableBalancer;
  globalThis.tableBalancer = async (...args) => {
    const started = now();
    const result = await calculate(...args);
    globalThis.lastCall = { started, returned: now() };
    return result;
  };
}

/** Runs in the sandbox's page. */
function changeCell([address, value]) {
  const changed = performance.timeOrigin + performance.now();
  globalThis.sandbox.put(address, [[value]]);
  return changed;
}

/**
 * Changes a cell under a SINKHORN formula several times. `milliseconds` is from each change to the function's return,
 * and `inAddin` the part of that after the host has called it. The rest is the sandbox's grid, not Excel's.
 */
async function timeRecalculation([table, rowTotals, columnTotals]) {
  const sandbox = await openSandbox();
  try {
    await sandbox.open();
    const { host, page, pane } = sandbox;
    const addresses = [];
    for (const [name, rows] of Object.entries({ Trips: table, Origins: rowTotals, Destinations: columnTotals })) {
      await host.addSheet(name);
      await host.put("A1", rows);
      addresses.push(await host.usedAddress());
    }
    await host.activateSheet("Sheet1");
    await host.put("A1", [[`=SINKHORN(${addresses})`]]);
    await pane.evaluate(watchFunctions);
    const row = table.findIndex(([first]) => first > 0);
    const times = { milliseconds: [], inAddin: [] };
    // Each value is new, so that no result is remembered.
    for (let run = 1; run <= RUNS; run++) {
      await sandbox.settle();
      const changed = await page.evaluate(changeCell, [`Trips!A${row + 1}`, table[row][0] * (1 + run / 10)]);
      await sandbox.settle();
      const fault = await host.message("A1");
      if (fault) throw new Error(`The formula failed: ${fault}`);
      const { started, returned } = await pane.evaluate(() => globalThis.lastCall);
      times.milliseconds.push(returned - changed);
      times.inAddin.push(returned - started);
    }
    return times;
  } finally {
    await sandbox.close();
  }
}

/** `file` is a CSV with a row and a column of labels. */
function zoneTable(file) {
  if (!file) {
    const { shape, values } = gravity(387, 20);
    return rowsOf(
      shape,
      values.map((share) => Math.round(10_000 * share) / 10),
    );
  }
  const lines = readFileSync(file, "utf8").trim().split(/\r?\n/);
  return lines.slice(1).map((line) => line.split(",").slice(1).map(Number));
}

export async function inBrowser({ zones }) {
  const problem = trips(zoneTable(zones));
  const { milliseconds, inAddin } = await timeRecalculation(bareRanges(problem));
  const table = `${problem.shape[0]} zones, ${zones ? "from a file" : "generated"}`;
  return [`${ms(median(milliseconds))}, of which ${ms(median(inAddin))} in the add-in (${table})`];
}
