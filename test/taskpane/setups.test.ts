import { readFileSync } from "node:fs";
import { fromStored, toStored } from "../../taskpane/model/setups";
import { shelfOf, type StoredSetup } from "../../taskpane/model/stored";

const [v1, v2] = [1, 2].map((n) => JSON.parse(readFileSync(`${__dirname}/fixtures/setups-v${n}.json`, "utf8")));
const names = { ...v1.names, ...v2.names };

const read = (value: string) => shelfOf([{ key: "TableBalancer.setup.x", value }]).saved[0].setup;
const open = (setup: StoredSetup, mark = ".") => fromStored(setup, mark, async (name) => names[name] ?? null);
const withoutNames = (setup) => JSON.parse(JSON.stringify(setup, (key, value) => (key === "name" ? "" : value)));

const [trips2027] = Object.values<string>(v1.settings);
const [trips2028, later] = Object.values<string>(v2.settings);

test("version 1 opens whole", async () => {
  expect(await open(read(trips2027), ",")).toEqual({
    title: "Trips 2027",
    form: {
      kind: "two-way",
      table: "Sheet1!A1:D4",
      totals: ["Sheet1!F2:F4", ""],
      totalsOfOne: false,
      options: { tolerance: "1,5E-8", method: "greedy", fixed: "Sheet1!B10:D12", upper: "99,5" },
      unknownOptions: [],
      marks: [],
    },
    output: { as: "values", to: "cell", cell: "Sheet1!H1", report: true },
    lost: [],
  });
});

test("a two-way table of version 1 without totals asks for totals of 1, as it did", () => {
  const without = { ...JSON.parse(trips2027), totals: ["", ""] };
  expect(read(JSON.stringify(without)).totalsOfOne).toBe(true);
  expect(read(JSON.stringify({ ...without, kind: "bridge" })).totalsOfOne).toBe(false);
});

test("version 2 opens with its marks", async () => {
  expect((await open(read(trips2028), ",")).form.marks).toEqual([
    { option: "fixed", cells: "Sheet1!B2", value: "" },
    { option: "known", cells: "Sheet1!C3", value: "12,5" },
    { option: "asData", cells: "Sheet1!4:4", value: "" },
    { option: "asData", cells: "", value: "Train" },
  ]);
});

test("options that are not known are held apart, each as the kind of value that it was", async () => {
  expect((await open(read(later))).form.unknownOptions.map(({ name, entry }) => [name, entry])).toEqual([
    ["smoothing", 0.25],
    ["prior", { range: "Sheet1!H1:K4" }],
    ["shape", "B2"],
  ]);
});

test.each([
  ["marks", trips2028],
  ["unknown options", later],
])("a set-up with %s is saved as it was opened", async (_, value) => {
  const again = await toStored(await open(read(value), ","), ",", async (address) => ({ name: "", address }));
  expect(withoutNames(again)).toEqual(withoutNames(JSON.parse(value)));
});

test("deleted cells are named, and leave #REF! behind", async () => {
  const { form, lost } = await fromStored(read(trips2028), ".", async (name) =>
    name.endsWith("_4") ? null : names[name],
  );
  expect([form.marks[0].cells, lost]).toEqual(["#REF!", [expect.stringMatching(/\(once Sheet1!B2\)$/)]]);
});
