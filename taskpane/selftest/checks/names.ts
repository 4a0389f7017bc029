import { type Check, failed, passed } from "../finding";
import type { Scratch } from "../scratch";

async function target(scratch: Scratch): Promise<string> {
  const range = await scratch.run((_, { workbook }) =>
    workbook.names.getItem(scratch.name).getRangeOrNullObject().load("address"),
  );
  return range.isNullObject ? "nothing" : range.address.replace(/^.*!/, "");
}

/** Saved set-ups rest on this. */
export const hiddenNames: Check = {
  name: "Hidden names",
  needs: "sheet",
  async run(scratch) {
    await scratch.run((sheet, { workbook }) => {
      workbook.names.add(scratch.name, sheet.getRange("B2:C3")).visible = false;
      sheet.getRange("1:2").insert("Down");
    });
    const moved = await target(scratch);
    await scratch.run((sheet) => sheet.getRange("4:5").delete("Up"));
    const deleted = await target(scratch);
    await scratch.run((_, { workbook }) => workbook.names.getItem(scratch.name).delete());
    return moved === "B4:C5" && deleted === "nothing"
      ? passed("A name follows inserted rows, and tells when its cells are deleted.")
      : failed(
          `A name for B2:C3 meant ${moved} after two rows were inserted, and ${deleted} after its own were deleted.`,
        );
  },
};
