import axe from "axe-core";
import { IMPOSSIBLE, SURVEY, useAnalyst } from "./analyst";

const { sandbox, host, analyst } = useAnalyst();

async function violations() {
  await sandbox.pane.evaluate(axe.source);
  await sandbox.pane.evaluate("Promise.allSettled(document.getAnimations().map((animation) => animation.finished))");
  return sandbox.pane.evaluate(`axe.run().then(({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => [id, html, failureSummary].join(" "))))`);
}

/** What is wrong with the layout: a main control out of view, or something that scrolls sideways. */
const layoutFaults = () =>
  sandbox.pane.evaluate(() => {
    const main = [...document.querySelectorAll("footer button, [role=status]")].filter((element) => {
      const { top, left, bottom, right } = element.getBoundingClientRect();
      return top < 0 || left < 0 || bottom > innerHeight || right > innerWidth;
    });
    const wide = [...document.querySelectorAll("html, main, footer, footer *, [role=dialog] > *")].filter(
      (element) => element.scrollWidth > element.clientWidth + 1,
    );
    return [...main, ...wide].map((element) => element.outerHTML.slice(0, 200));
  });

/** Takes the pane through its states, checking each. */
async function tour(check: () => Promise<unknown>) {
  const expectClean = async (state: string) => expect([state, await check()]).toEqual([state, []]);
  await expectClean("empty");
  await sandbox.pane.getByRole("link", { name: "Help" }).click();
  for (const name of ["SINKHORN.TOTALS", "SINKHORN.CHECK", "maxRatio"])
    await sandbox.pane.getByText(name, { exact: true }).click();
  await sandbox.pane.getByRole("group", { name: "The result of SINKHORN.CHECK" }).waitFor();
  await expectClean("help");
  await analyst.button("Back").click();
  await host.put("A1", IMPOSSIBLE);
  await analyst.balanceAt();
  await expectClean("impossible");
  await host.put("B7", [[60, 35, 25]]);
  await analyst.press("Balance");
  await expectClean("with remedies");
  await analyst.press("Go by row totals");
  await analyst.press("Find a compromise");
  await expectClean("warning");
  for (const name of [/^Reconcile totals/, /^Compromise/]) await analyst.button(name).click();
  await host.put("B7", [[55, 25, 20]]);
  await analyst.press("Balance");
  await analyst.press("Test independence");
  await analyst.press("Standard errors");
  await expectClean("counts");
  await host.select("C4");
  await analyst.press("Set known values");
  await analyst.button(/^Role of row 2/).click();
  await expectClean("choosing a role");
  await sandbox.page.keyboard.press("Escape");
  await analyst.button("Release C4").click();
  await analyst.press("Balance");
  await analyst.writeTo("A1");
  await analyst.press("Write to sheet");
  await expectClean("asking");
  await analyst.press("Overwrite");
  await host.addSheet("W".repeat(31));
  await host.put("A1", SURVEY);
  await analyst.press("Find my table");
  await analyst.press("Balance");
  for (const title of ["More options", "Set-ups"]) await analyst.unfold(title);
  await analyst.fill({ "Set-up name": "W".repeat(60) });
  await analyst.press("Save");
  await expectClean("unfolded");
}

const background = () =>
  sandbox.pane.locator("main").evaluate((main) => getComputedStyle(main.parentElement).backgroundColor);

afterEach(() => sandbox.page.emulateMedia({ forcedColors: "none" }));

test.each([
  ["light", "none", "rgb(255, 255, 255)"],
  ["dark", "none", "rgb(41, 41, 41)"],
  ["dark", "active", "rgb(255, 255, 255)"],
] as const)(
  "at 320 px axe finds nothing in the %s theme with forced colours %s",
  async (theme, forcedColors, colour) => {
    await sandbox.page.emulateMedia({ forcedColors });
    await sandbox.setSwitches({ theme });
    await sandbox.resizePane(320, 600);
    expect(await background()).toBe(colour);
    await tour(violations);
  },
);

test("at 320 × 378 the status and the main buttons are in view, and nothing scrolls sideways", async () => {
  await sandbox.resizePane(320, 378);
  await tour(layoutFaults);
});

test("the whole job can be done from the keyboard, and a question takes the focus and gives it back", async () => {
  const { keyboard } = sandbox.page;
  const focused = () =>
    sandbox.pane.evaluate(() => {
      const element = document.activeElement as HTMLInputElement;
      return element.labels?.[0]?.textContent ?? element.textContent;
    });
  async function tabTo(name: string, key = "Tab") {
    for (let presses = 0; presses < 60 && !(await focused()).startsWith(name); presses++) await keyboard.press(key);
    expect(await focused()).toMatch(name);
  }
  async function enter(name: string, key?: string) {
    await tabTo(name, key);
    await keyboard.press("Enter");
    return analyst.finishes();
  }
  await analyst.button("Find my table").focus();
  await enter("Insert example");
  await tabTo("Tolerance");
  await keyboard.type("1e-6");
  expect(await enter("Balance")).toMatch(/^Balanced/);
  await enter("Writing", "Shift+Tab");
  await tabTo("A new sheet");
  await keyboard.press("ArrowUp");
  expect(await enter("Write to sheet")).toMatch(/^This replaces/);
  expect(await focused()).toBe("Keep my cells");
  expect(await enter("Overwrite", "Shift+Tab")).toMatch(/^Written to Example!A3:D7/);
  expect(await focused()).toBe("Balance");
});

test("numbers are typed and shown with the user's decimal mark, and reach a formula with a point", async () => {
  await host.setSwitches({ decimalSeparator: "," });
  await sandbox.reloadPane();
  await analyst.setOptions({ Tolerance: "0,001", "Upper bound": "40,125" });
  await analyst.balanceTable();
  expect((await analyst.rowsOf("Iteration log"))[0][2]).toMatch(/^\d,\dE-\d$/);
  await analyst.unfold("Writing");
  await analyst.choose(/^Live formula/);
  await analyst.press("Write to sheet");
  expect(await host.read("A1", "Formulas")).toEqual([[expect.stringContaining('"tolerance",0.001,"upper",40.125)')]]);
});
