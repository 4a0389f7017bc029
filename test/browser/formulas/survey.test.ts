import { near, useSandbox } from "../support";

const sandbox = useSandbox();
const { host } = sandbox;

beforeEach(async () => {
  await sandbox.reset();
  await host.put("A1", [["Panel"], ["ID", "Sex"], [1, "F"], [2, "F"], [], [3, "M"], [4, "F"]]);
  await host.put("F1", [
    ["Sex", "Target"],
    ["F", 60],
    ["M", 40],
  ]);
});

test("RAKE spills beside its list, row for row, and follows a changed answer", async () => {
  expect(await sandbox.formula("C1", "=RAKE(A1:B7, F1:G3)")).toEqual(
    near([[""], ["Weight"], [0.8], [0.8], [""], [1.6], [0.8]]),
  );
  expect(await host.spillAddress("C1")).toBe("Sheet1!C1:C7");

  await sandbox.type("B7", "M");
  expect(await sandbox.spill("C1")).toEqual(near([[""], ["Weight"], [1.2], [1.2], [""], [0.8], [0.8]]));
});

test("a cap that is too low says which would do", async () => {
  expect(await sandbox.formula("C1", '=RAKE(A1:B7, F1:G3, "maxRatio", 1.5)')).toEqual([["#N/A"]]);
  expect(await host.message("C1")).toMatch(
    /^Sex = M needs 40%, but can reach only 37.5% with maxRatio = 1.5; it must be at least 1.6\./,
  );
});

test("weights that are too many for a formula point to the pane", async () => {
  const fault = await sandbox.page.evaluate(() => {
    const list = [["Sex"], ...Array.from({ length: 3001 }, (_, i) => ["FM"[i % 2]])];
    const zones = [["Zone", "F", "M"], ...Array.from({ length: 100 }, (_, zone) => [`Z${zone}`, 500 + zone, 400])];
    return window.sandbox.invoke("RAKE", [list, zones, [[["by"]], [["Zone"]]]]);
  });
  expect(JSON.stringify(fault)).toMatch(/over the 5 MB.*task pane/);
});
