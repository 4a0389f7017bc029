import { useSandbox } from "../support";
import { expectQuickFormula, NEEDS_HIGHS, outcomeOf, SLOW_TABLE, slowFormula } from "./examples";

const sandbox = useSandbox({ switches: { paneVisible: false } });
const script = (name) => new RegExp(`/addin/${name}\\.\\w+\\.js$`);
const block = (pattern) => sandbox.context.route(pattern, (route) => route.abort());
const unblock = (pattern) => sandbox.context.unroute(pattern);
const requested = (pattern) =>
  sandbox.pane.evaluate(
    (source) => performance.getEntriesByType("resource").some(({ name }) => name.match(source)),
    pattern.source,
  );
const failure = (message) => ({ rows: [["#N/A"]], message: expect.stringMatching(message) });

async function reopen() {
  await sandbox.reset();
  await sandbox.setSwitches({ paneVisible: false });
  await sandbox.reloadPane();
}

/** Runs `work` with the matching files unavailable. */
async function without(pattern, work) {
  await block(pattern);
  await work().finally(() => unblock(pattern));
}

beforeEach(reopen);

test("formulas run in a worker, and the pane is loaded only once it is shown", async () => {
  await expectQuickFormula(sandbox, "A1");
  expect(sandbox.page.workers().map((worker) => worker.url())).toContainEqual(expect.stringMatching(script("worker")));
  expect([await requested(script("pane")), await requested(script("tasks"))]).toEqual([false, false]);
  await sandbox.setSwitches({ paneVisible: true });
  await sandbox.pane.getByRole("button", { name: "Balance", exact: true }).waitFor();
  expect(await requested(script("pane"))).toBe(true);
});

test("a pane that fails to load says so, leaves formulas working, and loads when asked again", async () => {
  await without(script("pane"), async () => {
    await sandbox.setSwitches({ paneVisible: true });
    await sandbox.pane.getByText("The pane could not be loaded").waitFor();
    await expectQuickFormula(sandbox, "A1");
  });
  await sandbox.pane.getByRole("button", { name: "Try again" }).click();
  await sandbox.pane.getByRole("button", { name: "Balance", exact: true }).waitFor();
});

test("with no worker the page does the work, linear programs included", () =>
  without(script("worker"), async () => {
    await expectQuickFormula(sandbox, "A1");
    expect((await outcomeOf(sandbox, "E1", NEEDS_HIGHS)).rows[0]).toEqual(["Verdict", "impossible"]);
    expect(await requested(/highs\.\w+\.wasm$/)).toBe(true);
  }));

test("with neither a worker nor the solver a formula says why, and the next one works", async () => {
  await without(script("(worker|tasks)"), async () => {
    expect(await outcomeOf(sandbox, "E1", "=SINKHORN({1,2;3,4})")).toEqual(failure(/could not be loaded/));
  });
  await expectQuickFormula(sandbox, "A1");
});

test("without the page's script a formula says what to do", () =>
  without(script("page"), async () => {
    // office.js starts the functions whether or not anyone waits for it.
    await sandbox.reloadPane();
    expect(await outcomeOf(sandbox, "E1", "=SINKHORN({1,2;3,4})")).toEqual(failure(/reopen the workbook/));
  }));

test.each([
  ["script", /\/addin\/highs\.\w+\.js$/],
  ["WebAssembly", /\/addin\/highs\.\w+\.wasm$/],
])("when HiGHS's %s fails to load a formula says so, and the next one loads it", async (_, pattern) => {
  await without(pattern, async () => {
    expect(await outcomeOf(sandbox, "A1", NEEDS_HIGHS)).toEqual(failure(/Check the connection/));
  });
  expect((await outcomeOf(sandbox, "E1", NEEDS_HIGHS)).rows[0]).toEqual(["Verdict", "impossible"]);
});

test("where a policy forbids WebAssembly, tables are still balanced and a linear program says what is wrong", async () => {
  const pattern = script("worker");
  await sandbox.context.route(pattern, async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      headers: { ...response.headers(), "content-security-policy": "script-src 'self'" },
    });
  });
  await sandbox.host.put(
    "K1",
    SLOW_TABLE.map((row) => row.map(() => 1)),
  );
  expect(await outcomeOf(sandbox, "A1", NEEDS_HIGHS)).toEqual(failure(/WebAssembly/));
  expect((await outcomeOf(sandbox, "A200", "=SINKHORN(K1:DZ120,240,240)")).rows[119][119]).toBeCloseTo(2, 8);
  await unblock(pattern);
});

test.each([
  [
    "with an error",
    () =>
      void setTimeout(() => {
        throw new Error("staged");
      }),
  ],
  ["without a word", () => void setTimeout(() => self.close())],
])("a worker that dies %s fails its formula clearly, and the next one works", async (_, die) => {
  await expectQuickFormula(sandbox, "A1");
  const worker = sandbox.page.workers().find((each) => script("worker").test(each.url()));
  await worker.evaluate(
    () => void (self.asked = new Promise((resolve) => addEventListener("message", () => resolve(true)))),
  );
  await sandbox.host.put("K1", SLOW_TABLE);
  await sandbox.host.put("E1", [[slowFormula("K1:DZ120")]]);
  await worker.evaluate(() => self.asked);
  await worker.evaluate(die).catch(() => undefined);
  expect(await outcomeOf(sandbox, "E1")).toEqual(failure(/stopped unexpectedly/));
  await expectQuickFormula(sandbox, "A5");
  sandbox.pageErrors.splice(0, Infinity, ...sandbox.pageErrors.filter((error) => !error.includes("staged")));
});
