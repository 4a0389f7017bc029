import { toGrid } from "../../src/cells/convert";

let decimalMarkFor, sync, separator;
const ambiguous = [toGrid([["1,234"]]), null];

beforeEach(async () => {
  jest.useFakeTimers();
  jest.resetModules();
  separator = ",";
  sync = jest.fn(async () => undefined);
  Object.assign(globalThis, {
    Office: { context: { requirements: { isSetSupported: () => true } } },
    Excel: { run: (batch) => batch({ application: { load: () => ({ decimalSeparator: separator }) }, sync }) },
  });
  ({ decimalMarkFor } = await import("../../functions/decimal-mark"));
});
afterEach(() => jest.useRealTimers());

test("Excel is not asked when no text could be a number", async () => {
  expect(await decimalMarkFor([toGrid([["St. Ives", 1.5]])])).toBeUndefined();
  expect(sync).not.toHaveBeenCalled();
});

test("a recalculation asks once, and a later one sees a changed setting", async () => {
  expect(await Promise.all([decimalMarkFor(ambiguous), decimalMarkFor(ambiguous)])).toEqual([",", ","]);
  expect(sync).toHaveBeenCalledTimes(1);
  separator = ".";
  await jest.advanceTimersByTimeAsync(3000);
  expect(await decimalMarkFor(ambiguous)).toBe(".");
});

test.each([
  ["fails", () => Promise.reject(new Error("A cell is being edited."))],
  ["never answers", () => new Promise(() => undefined)],
])("a host that %s does not hold up the formula", async (_, fault) => {
  sync.mockImplementation(fault);
  const mark = decimalMarkFor(ambiguous);
  await jest.advanceTimersByTimeAsync(6000);
  expect(await mark).toBeUndefined();
});
