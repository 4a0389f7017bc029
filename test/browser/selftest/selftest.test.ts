import { SIGNATURES } from "../../../functions/signatures";
import { useSandbox } from "../support";

const sandbox = useSandbox();
const { host } = sandbox;

const button = (name: string) => sandbox.pane.getByRole("button", { name, exact: true });

/** Each line of the report, as "[outcome] detail" by the check's name. */
async function findings() {
  const report = await sandbox.pane.getByLabel("Findings to paste").inputValue({ timeout: 110_000 });
  const lines = [...report.matchAll(/^(\[\w+\]) ([^:]+): (.*)$/gm)];
  return Object.fromEntries(lines.map(([, outcome, name, detail]) => [name, `${outcome} ${detail}`]));
}

async function check() {
  await button("Check this Excel").click();
  return findings();
}

const having = (outcome: string, found: Record<string, string>) =>
  Object.keys(found).filter((name) => found[name].startsWith(`[${outcome}]`));

/** Makes the pane's timers and clock run fast, so that its long waits end soon. */
const hurry = (factor: number) =>
  sandbox.pane.evaluate((factor) => {
    const [wait, now, start] = [window.setTimeout, Date.now, Date.now()];
    Date.now = () => start + factor * (now() - start);
    Object.assign(window, { setTimeout: (run: () => void, delay = 0, ...args) => wait(run, delay / factor, ...args) });
  }, factor);

const workbook = async () => ({
  sheets: await host.sheetNames(),
  selection: await host.selection(),
  cells: await host.read("A1:F4", "Formulas"),
  values: await host.read("A1:F4"),
  names: await host.names(),
  settings: await host.settings(),
});

beforeEach(() => sandbox.reset({ reloadPane: true }));

test("passes in a sound host, and leaves the workbook and its secrets alone", async () => {
  await host.put("A1", [
    ["", "Secret", "Other", "", "=SINKHORN(A1:C2, 7)"],
    ["Private", 123456, 1],
  ]);
  await host.addName("mine", "A1:C2");
  await host.putSetting("mine", 1);
  await host.select("B2:C3");
  await sandbox.settle();
  const before = await workbook();
  const found = await check();
  expect(Object.values(found).filter((line) => /^\[(failed|skipped)/.test(line))).toEqual([]);
  expect(found).toMatchObject({
    "Function names": `[passed] All ${SIGNATURES.length} are registered.`,
    "Known answers": expect.stringMatching(/^\[passed]/),
    "Worker, WebAssembly and SIMD": "[passed] All three start.",
    "How cells arrive": expect.stringMatching(
      /a blank: null; 12%: {"type":"FormattedNumber".*0.12.*#N\/A: {"type":"Error".*#N\/A/,
    ),
    "How arguments arrive": expect.stringContaining("skipped: null; the number 7: [[7]]"),
    "Addresses of arguments": expect.stringContaining("!A1:B2"),
    "Cancelling a formula": expect.stringMatching(/^\[passed]/),
    "Address of office.js": expect.stringMatching(/^\[passed] It came from this site/),
    "Error cells reach a function": expect.stringMatching(/^\[passed]/),
    "Following a table": expect.stringMatching(/^\[passed]/),
    "Following a spill": expect.stringMatching(/^\[passed]/),
    "Put back in a table": "[passed] One formula filled its column, and A1:B3 became A1:C3. All was put back.",
    "Large results together": "[passed] 4 results of 390 × 390 all arrive.",
    "Size of formulas": "[passed] Every size up to 450 × 450 works.",
  });
  expect(JSON.stringify(found)).not.toMatch(/Secret|Private|123456|Sheet1/);
  expect(await workbook()).toEqual(before);

  await sandbox.context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await button("Copy findings").click();
  await sandbox.pane.getByText("Copied.").waitFor();
  expect(await sandbox.pane.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^Table Balancer self-test.*0 failed/,
  );
});

test("tells how an older host differs, and what it gets wrong", async () => {
  await sandbox.setSwitches({
    blanks: "zero",
    parameterAddresses: false,
    formulaCellLimit: 10_000,
    excelApi: "1.12",
    decimalSeparator: ",",
    apostrophe: "ignored",
  });
  await sandbox.pane.evaluate(() => {
    const calculate = globalThis.tableBalancer!;
    globalThis.tableBalancer = (name, args) =>
      name === "QUADMIN" ? Promise.resolve([[1], [2.001]]) : calculate(name, args);
  });
  const found = await check();
  expect(having("failed", found)).toEqual(["Labels stay text", "Known answers"]);
  expect(found).toMatchObject({
    Excel: expect.stringMatching(/ExcelApi 1\.12.*decimal mark ","/),
    "Known answers": "[failed] =QUADMIN({2,1;1,2},{-8;-10}) gave [[1],[2.001]], not [[1],[2]].",
    "How cells arrive": expect.stringContaining("a blank: 0;"),
    "Addresses of arguments": expect.stringMatching(/: (null|undefined)\.$/),
    "Size of formulas": expect.stringContaining("[noted] 100 × 100 works, but 101 × 100 gives #CALC!"),
  });
  expect(await sandbox.pane.getByRole("list", { name: "Failed checks" }).getByRole("listitem").count()).toBe(2);
});

test.each([
  ["unregistered", /Not registered.*SINKHORN.*QUADMIN.LOG/],
  ["silent", /No result in \d+ seconds from SINKHORN/],
] as const)("skips the formulas when the functions are %s", async (functions, words) => {
  await sandbox.setSwitches({ functions });
  await button("Check this Excel").waitFor();
  await hurry(3);
  const found = await check();
  expect(having("failed", found)).toEqual(["Function names"]);
  expect(found["Function names"]).toMatch(words);
  expect(having("skipped", found)).toContain("Known answers");
  expect(await host.sheetNames()).toEqual(["Sheet1"]);
});

test("gives up on a host that stops answering, and still tidies up", async () => {
  await host.stageFault({ on: "call Range.insert", hang: true });
  await button("Check this Excel").waitFor();
  await hurry(3);
  const found = await check();
  expect(found["Hidden names"]).toMatch(/^\[failed] There was no answer/);
  expect(found["Known answers"]).toBe("[skipped] Excel has stopped answering.");
  expect([await host.sheetNames(), await host.names()]).toEqual([["Sheet1"], []]);
});

test("says so when it cannot add its sheet", async () => {
  await host.protectWorkbook();
  const found = await check();
  expect(having("failed", found)).toEqual(["Scratch sheet"]);
  expect(found["Scratch sheet"]).toMatch(/could not be added.*protected/);
});

test("names an address that the page's policy has blocked", async () => {
  await host.protectWorkbook();
  // The test's own server, under its other name.
  await sandbox.pane.evaluate(() => fetch(`http://localhost:${location.port}/`).catch(() => undefined));
  expect((await check())["Address of office.js"]).toMatch(/^\[failed] .* blocked localhost:/);
});

test("goes on after a batch fails, and names a sheet that it cannot remove", async () => {
  await sandbox.setSwitches({ functions: "unregistered" });
  await host.stageFault({ on: "call Range.merge" });
  await host.stageFault({ on: "call Worksheet.delete" });
  const found = await check();
  expect(found["Merged cells"]).toMatch(/^\[failed] GeneralException/);
  expect(found["Protected sheets"]).toMatch(/^\[passed]/);
  expect(found["Scratch sheet"]).toContain(`please delete the sheet ${(await host.sheetNames())[1]}.`);
});

test("stops when asked, while formulas are busy", async () => {
  await sandbox.setSwitches({ functions: "silent" });
  await button("Check this Excel").click();
  await sandbox.pane.getByText("Function names…").waitFor();
  await button("Stop checking").click();
  const found = await findings();
  expect(found["Function names"]).toBe("[skipped] Stopped.");
  expect(having("failed", found)).toEqual([]);
  expect(await host.sheetNames()).toEqual(["Sheet1"]);
});
