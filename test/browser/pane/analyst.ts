import { type Sandbox, useSandbox } from "../support";

export const TABLE = [
  ["Region", "Car", "Bus", "Train"],
  ["North", 10, 20, 30],
  ["East", 40, 10, 10],
  ["South", 20, 30, 10],
];
const ROW_TOTALS = [70, 50, 80];
const COLUMN_TOTALS = [90, 60, 50];

/** Row totals that rows Alder and Birch cannot meet, since they reach only column Port. */
export const IMPOSSIBLE = [
  ["Mill", "Port", "Town", "Yard", "", ""],
  ["Alder", 5, 0, 0, "", 30],
  ["Birch", 8, 0, 0, "", 25],
  ["Cedar", 4, 6, 7, "", 20],
  ["Elm", 3, 9, 2, "", 25],
  [],
  ["", 40, 35, 25],
];

/** Survey respondents in A1:C9, with totals for each variable beside them. */
export const SURVEY = [
  ["ID", "Sex", "Age", "", "Sex", "Total"],
  [1, "Men", "Young", "", "Men", 50],
  [2, "Men", "Old", "", "Women", 50],
  [3, "Women", "Young"],
  [4, "Women", "Young", "", "Age", "Total"],
  [5, "Women", "Old", "", "Young", 40],
  [6, "Women", "Old", "", "Old", 60],
  [7, "Men", "Young"],
  [8, "Women", "Young"],
];

const PATIENCE_MS = 60_000;

/** Reads until the value passes a check, since the pane and the host answer in their own time. */
export async function eventually<T>(read: () => Promise<T>, check: (value: T) => void) {
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    const value = await read();
    try {
      check(value);
      return value;
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

export function expectTotals(numbers, rowTotals = ROW_TOTALS, columnTotals = COLUMN_TOTALS) {
  const near = (totals) => totals.map((total) => expect.closeTo(total, 6));
  const sum = (line) => line.reduce((a, b) => a + b, 0);
  expect(numbers.map(sum)).toEqual(near(rowTotals));
  expect(columnTotals.map((_, column) => sum(numbers.map((line) => line[column])))).toEqual(near(columnTotals));
}

/** Works the pane as a user does: by the names of its controls. */
class Analyst {
  constructor(readonly sandbox: Sandbox) {}

  button = (name: string | RegExp) => this.sandbox.pane.getByRole("button", { name, exact: true });
  field = (label: string) => this.sandbox.pane.getByLabel(label, { exact: true });
  table = (name: string) => this.sandbox.pane.getByRole("table", { name, exact: true });
  image = (name: RegExp) => this.sandbox.pane.getByRole("img", { name });
  choose = (name: string | RegExp) => this.sandbox.pane.getByRole("radio", { name }).check();
  /** The name of the icon beside the status: Done for a tick, else Warning, Problem, Question or Note. */
  tone = () => this.sandbox.pane.locator("footer").getByRole("img").getAttribute("aria-label");
  status = () => this.sandbox.pane.getByRole("status").innerText();

  sees = (status: string | RegExp) => eventually(this.status, (text) => expect(text).toMatch(status));
  seesSelected = (address: string) =>
    eventually(
      () => this.sandbox.host.selection(),
      (now) => expect(now).toBe(address),
    );
  seesReading = (reading: string | RegExp) =>
    eventually(
      () => this.sandbox.pane.locator("[data-reading]").innerText(),
      (text) => expect(text).toMatch(reading),
    );

  /** Presses a button, waits for the work that it starts, and gives the status. */
  async press(name: string | RegExp) {
    await this.button(name).click();
    return this.finishes();
  }

  async finishes() {
    await this.sandbox.pane.getByRole("progressbar").waitFor({ state: "detached", timeout: 10 * PATIENCE_MS });
    return this.status();
  }

  async unfold(title: string) {
    const toggle = this.button(new RegExp(`^${title}`));
    if ((await toggle.getAttribute("aria-expanded")) !== "true") await toggle.click();
    // Until it has slid open, its controls move under the pointer.
    await toggle.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      const ending = document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime !== Infinity);
      await Promise.allSettled(ending.map(({ finished }) => finished));
    });
  }

  async fill(fields: Record<string, string>) {
    for (const [label, text] of Object.entries(fields)) {
      const field = this.field(label);
      await ((await field.evaluate((element) => element.tagName)) === "SELECT"
        ? field.selectOption(text)
        : field.fill(text));
    }
  }

  async setOptions(options: Record<string, string>) {
    await this.unfold("More options");
    await this.fill(options);
  }

  async writeTo(cell: string) {
    await this.unfold("Writing");
    await this.choose("A cell that I choose");
    await this.fill({ "First cell": cell });
  }

  ranges = (...labels: string[]) => Promise.all(labels.map((label) => this.field(label).inputValue()));

  rowsOf = (name: string) =>
    this.table(name)
      .getByRole("row")
      .evaluateAll((rows) => rows.slice(1).map((row) => [...row.children].map((cell) => cell.textContent)));

  /** The figures in view, by their names. */
  figures = () =>
    this.sandbox.pane
      .locator("dt")
      .evaluateAll((names) =>
        Object.fromEntries(names.map((name) => [name.textContent, name.nextSibling.textContent])),
      );

  /** Puts the usual table in A1:D4 of the active sheet, with its totals in F2:F4 and B6:D6. */
  async putTable(table: (string | number)[][] = TABLE) {
    await this.sandbox.host.put("A1", table);
    await this.sandbox.host.put(
      "F2",
      ROW_TOTALS.map((total) => [total]),
    );
    await this.sandbox.host.put("B6", [COLUMN_TOTALS]);
  }

  /** Selects a cell of the table at A1, and presses Balance. */
  async balanceAt(cell = "B2") {
    await this.sandbox.host.select(cell);
    return this.press("Balance");
  }

  async balanceTable(table?: (string | number)[][]) {
    await this.putTable(table);
    expect(await this.balanceAt()).toMatch(/^Balanced/);
  }
}

/** A sandbox for the file, with an empty workbook and a fresh pane for each test. */
export function useAnalyst() {
  const sandbox = useSandbox();
  const analyst = new Analyst(sandbox);
  beforeEach(async () => {
    await sandbox.reset({ reloadPane: true });
    await analyst.button("Balance").waitFor();
  });
  return { sandbox, host: sandbox.host, analyst };
}
