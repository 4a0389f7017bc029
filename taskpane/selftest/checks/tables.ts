import { supports } from "../../excel/host";
import { findRange } from "../../excel/ranges";
import { restoreCells } from "../../excel/restore";
import { findName } from "../../excel/storage";
import { canResizeTables, resizeTables, tablesOn } from "../../excel/tables";
import { readTarget } from "../../excel/target";
import { fullAddress, localAddress } from "../../model/address";
import { type Check, failed, noted, type Observation, passed, show } from "../finding";
import type { Scratch } from "../scratch";

/** Runs a check on a table in A1:B3, which has the scratch sheet's name and a T. */
async function withTable(scratch: Scratch, check: (name: string) => Promise<Observation>): Promise<Observation> {
  const name = `${scratch.name}T`;
  await scratch.put("A1", [
    ["Age", "Twice"],
    [10, "=A2*2"],
    [20, 7],
  ]);
  await scratch.run((sheet) => void (sheet.tables.add(sheet.getRange("A1:B3"), true).name = name));
  try {
    return await check(name);
  } finally {
    await scratch.run((sheet) => sheet.tables.getItem(name).delete());
  }
}

/** The address that a hidden name with this formula has after `change`, by way of the text that a set-up opens with. */
async function followed(scratch: Scratch, text: string, change: () => Promise<void>): Promise<string> {
  const { reference } = await findRange(text, "The range");
  await scratch.run((_, { workbook }) => void (workbook.names.add(scratch.name, `=${reference}`).visible = false));
  try {
    await change();
    const saved = await findName(scratch.name);
    return saved ? localAddress((await findRange(saved, "The range")).area) : "nothing";
  } finally {
    await scratch.run((_, { workbook }) => workbook.names.getItem(scratch.name).delete());
  }
}

export const tableGrowth: Check = {
  name: "Following a table",
  needs: "sheet",
  run: (scratch) =>
    withTable(scratch, async (name) => {
      if (!canResizeTables()) return noted("This Excel cannot resize a table, so the pane does not write beside one.");
      const [{ id }] = await tablesOn(scratch.name);
      const found = await followed(scratch, name, () => resizeTables([{ id, area: scratch.area("A1:B5") }]));
      return found === "A1:B5"
        ? passed("A saved reference to a table follows it as it grows.")
        : failed(`A saved reference to a table that grew to A1:B5 meant ${found}.`);
    }),
};

export const spillGrowth: Check = {
  name: "Following a spill",
  needs: "sheet",
  async run(scratch) {
    if (!supports("1.12")) return noted("This Excel cannot tell where a formula spills.");
    await scratch.put("A1", [["=SEQUENCE(C1)", "", 2]]);
    const found = await followed(scratch, `${fullAddress(scratch.area("A1"))}#`, () => scratch.put("C1", [[3]]));
    return found === "A1:A3"
      ? passed("A saved reference such as A1# follows the result as it grows.")
      : failed(`A saved reference to a result that grew to A1:A3 meant ${found}.`);
  },
};

export const tablePutBack: Check = {
  name: "Put back in a table",
  needs: "sheet",
  run: (scratch) =>
    withTable(scratch, async () => {
      const area = scratch.area(canResizeTables() ? "A1:C3" : "A1:B3");
      const [tables, before] = [await tablesOn(scratch.name), await readTarget(area, {})];
      await scratch.put("B2", [["=A2*3"]]);
      const [[below]] = await scratch.read("B3");
      if (canResizeTables()) await scratch.put("C1", [["Weight"], [1], [2]]);
      const [grown] = await tablesOn(scratch.name);
      await restoreCells({ area, wanted: before, present: await readTarget(area, {}), tables }, {});
      const [after] = await tablesOn(scratch.name);
      const facts = `One formula ${below === 7 ? "did not fill" : "filled"} its column, and A1:B3 became ${localAddress(grown.area)}`;
      return localAddress(after.area) === "A1:B3"
        ? passed(`${facts}. All was put back.`)
        : failed(`${facts}. It was left with the columns ${show(after.columns)}.`);
    }),
};
