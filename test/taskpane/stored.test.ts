import { readFileSync } from "node:fs";
import { KEY_PREFIX, namesIn, shelfOf } from "../../taskpane/model/stored";

const fixture = JSON.parse(readFileSync(`${__dirname}/fixtures/setups-v1.json`, "utf8"));
const [[key, value]] = Object.entries<string>(fixture.settings);
const changed = (changes) => JSON.stringify({ ...JSON.parse(value), ...changes });

test("version 1 is read, with all its names", () => {
  const { saved, newer, damaged } = shelfOf([{ key, value }]);
  expect([saved.length, newer, damaged]).toEqual([1, 0, 0]);
  expect(saved[0].setup).toMatchObject({ title: "Trips 2027", options: { tolerance: 1.5e-8, method: "greedy" } });
  expect(namesIn(saved[0].setup)).toEqual(Object.keys(fixture.names));
});

test("a later version is counted as newer, whatever it holds", () => {
  expect(shelfOf([{ key, value: '{"version":3}' }])).toEqual({ saved: [], newer: 1, damaged: 0 });
});

test("so is a kind that a later release has added", () => {
  expect(shelfOf([{ key, value: changed({ version: 2, kind: "forecast" }) }])).toMatchObject({ newer: 1, damaged: 0 });
});

test.each([
  ["cut short", value.slice(0, 50)],
  ["not text", 7],
  ["null", "null"],
  ["of version 2 without its marks", changed({ version: 2, totalsOfOne: false })],
  ["without a version", changed({ version: undefined })],
  ["of an unknown kind", changed({ kind: "constructor" })],
  ["with totals that are no list", changed({ totals: {} })],
  ["with an unknown destination", changed({ output: { as: "values", to: "moon", cell: "", report: false } })],
  ["that refers to one of the user's own names", changed({ table: { name: "Sales", address: "A1" } })],
])("a set-up %s is damaged, and does not hide the others", (_, broken) => {
  const { saved, damaged } = shelfOf([
    { key: `${KEY_PREFIX}x`, value: broken },
    { key, value },
  ]);
  expect([saved.length, damaged]).toEqual([1, 1]);
});

test("other settings are none of its business", () => {
  expect(shelfOf([{ key: "Office.AutoShowTaskpaneWithDocument", value: true }])).toEqual({
    saved: [],
    newer: 0,
    damaged: 0,
  });
});
