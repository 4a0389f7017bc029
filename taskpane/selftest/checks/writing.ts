import { supports } from "../../excel/host";
import { type Check, describeError, failed, noted, passed, show, skipped } from "../finding";

const LABELS = ["01", "1-2", "=x", "=1+1", "TRUE", "12%"];

export const labels: Check = {
  name: "Labels stay text",
  needs: "sheet",
  async run(scratch) {
    await scratch.run((sheet) => void (sheet.getRange("A3:F3").numberFormat = [LABELS.map(() => "@")]));
    await scratch.put("A1", [LABELS, LABELS.map((label) => `'${label}`), LABELS]);
    const [bare, ...guarded] = await scratch.read("A1:F3");
    const kept = guarded.map((row) => row.every((value, i) => value === LABELS[i]));
    const [apostrophe, asText] = guarded.map((row, i) => (kept[i] ? "kept" : show(row)));
    // The pane tries an apostrophe first, and then the format.
    const judge = kept[0] ? passed : kept[1] ? noted : failed;
    return judge(
      `${show(LABELS)} after an apostrophe: ${apostrophe}; formatted as text: ${asText}; bare: ${show(bare)}.`,
    );
  },
};

export const mergedCells: Check = {
  name: "Merged cells",
  needs: "sheet",
  async run(scratch) {
    if (!supports("1.13"))
      return noted("This Excel cannot list them, so the pane learns of them by reading back what it wrote.");
    const merged = await scratch.run((sheet) => {
      sheet.getRange("B2:C2").merge();
      return sheet.getRange("A1:D3").getMergedAreasOrNullObject().load("address");
    });
    await scratch.run((sheet) => sheet.getRange("B2:C2").unmerge());
    return merged.isNullObject ? failed("Excel did not report B2:C2 as merged.") : passed("Excel reports them.");
  },
};

export const filteredRows: Check = {
  name: "Filtered rows",
  needs: "sheet",
  async run(scratch) {
    if (!supports("1.9")) return skipped("An add-in cannot set a filter in this Excel.");
    await scratch.put("A1", [["Keep"], ["yes"], ["no"], ["yes"]]);
    const target = await scratch.run((sheet) => {
      sheet.autoFilter.apply(sheet.getRange("A1:A4"), 0, { filterOn: "Values", values: ["yes"] });
      return sheet.getRange("C2:C4").load("rowHidden");
    });
    await scratch.put("C2", [[1], [2], [3]]);
    await scratch.run((sheet) => sheet.autoFilter.remove());
    const landed = `1, 2, 3 written across one became ${show((await scratch.read("C2:C4")).flat())}.`;
    return target.rowHidden === false
      ? failed(`Excel does not report them. ${landed}`)
      : passed(`Excel reports them. ${landed}`);
  },
};

export const protection: Check = {
  name: "Protected sheets",
  needs: "sheet",
  async run(scratch) {
    const state = await scratch.run((sheet) => {
      sheet.protection.protect();
      return sheet.protection.load("protected");
    });
    const write = await scratch.put("A1", [[1]]).then(
      () => "is allowed",
      (error) => `fails with ${describeError(error).split(":")[0]}`,
    );
    await scratch.run((sheet) => sheet.protection.unprotect());
    return state.protected
      ? passed(`Excel reports them. A write ${write}.`)
      : failed(`Excel does not report them. A write ${write}.`);
  },
};
