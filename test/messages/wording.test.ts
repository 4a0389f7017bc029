import { readdirSync } from "node:fs";
import { join } from "node:path";
import { toGrid, toRows } from "../../src/cells/convert";
import { runFormula } from "../../src/formulas";
import { ENGLISH } from "../../src/messages/english";
import { wordError } from "../../src/messages/errors";
import { cells, column, refusal, result, row } from "../cells/sheets";

const TABLE = cells("|x|y // A|1|3 // B|2|5");
const call = (name, ...args) => ({ name, args: args.map(toGrid) });
const faultOf = (...typed) => runFormula(call(...typed)).catch((error) => error);

test("no code is worded twice", async () => {
  const folder = join(__dirname, "../../src/messages/english");
  const parts = await Promise.all(readdirSync(folder).map((file) => import(join(folder, file))));
  const catalogues = parts.flatMap((part) => Object.values(part)).filter((part) => part !== ENGLISH);
  const codes = catalogues.flatMap((part) => Object.keys(part)).filter((code) => code in ENGLISH);
  expect(codes.sort()).toEqual(Object.keys(ENGLISH).sort());
});

test("one fault is worded for a cell, for a workbook with decimal commas and for the pane", async () => {
  const fault = await faultOf("SINKHORN", cells("|x|y // A|1|-1.5 // B|2|5"), column(1, 7), row(3, 5));
  expect(fault.message).toMatch(/\(-1\.5\).*add "negatives", "gras"/);
  expect(wordError(fault, { decimalMark: "," })).toMatch(/\(-1,5\).*add "negatives"; "gras"/);
  const inPane = wordError(fault, { pane: { fieldOf: String, isTwoWay: true } });
  expect(inPane).toContain("Allow negative cells");
  expect(inPane).not.toContain("gras");
});

test(".CHECK writes its numbers with the workbook's decimal mark", async () => {
  const check = await runFormula({ ...call("SINKHORN.CHECK", TABLE, column(4.5, 7), row(3, 8)), decimalMark: "," });
  expect(toRows(check)[1]).toEqual(["Reason", expect.stringContaining("11,5")]);
});

test("reconcile is offered for totals that are near, and following it balances the table", async () => {
  const args = [TABLE, column(8, 14), row(6.6, 17.6)];
  const [{ option, value }] = (await faultOf("SINKHORN", ...args)).detail.remedies;
  expect(await result("SINKHORN", ...args, option, value)).toEqual(cells("|x|y // A|2|6 // B|4|10"));
});

test("reconcile is not advised where one side is double the other", async () => {
  const { message } = await refusal("SINKHORN", TABLE, column(8, 14), row(3, 8));
  expect(message).toContain("double");
  expect(message).not.toContain("reconcile");
});

test.each([
  ["iterations", /Did you mean "maxSteps"/],
  ["epsilon", /Did you mean "tolerance"/],
  ["colour", /Its options are/],
])("the unknown option %s gets a suggestion only if one is near in meaning or spelling", async (name, message) => {
  expect((await refusal("SINKHORN", TABLE, null, null, name, 5)).message).toMatch(message);
});

test.each(["ipf", "RAS", "Furness"])("the method %s is cyclic", async (method) => {
  expect(await result("SINKHORN.STATS", TABLE, column(5, 6), row(4, 7), "method", method)).toContainEqual([
    "Method",
    "cyclic",
  ]);
});
