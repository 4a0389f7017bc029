import { supports } from "../../excel/host";
import { readCells, readValues } from "../../excel/read";
import { RICH_VALUE } from "../../model/cells";
import { type Check, failed, noted, passed, show, skipped } from "../finding";
import { named } from "../scratch";
import { watching } from "./probe";

const MARKER = "Table Balancer error probe";

export const errorCells: Check = {
  name: "Error cells reach a function",
  needs: "formulas",
  async run(scratch) {
    await scratch.put("A1", [[1, "=1/0"]]);
    return watching(MARKER, async (calls) => {
      const [[[shown]]] = await scratch.calculate([{ formula: `${named("SINKHORN")}(A1:B1,"${MARKER}")`, at: "A5" }]);
      return calls.length > 0
        ? passed("They do, so a message can name the cell.")
        : noted(`They do not. The formula shows ${shown}, and no message names the cell.`);
    });
  },
};

/** An add-in cannot make a picture or linked data without the network, but Excel reports an entity as it does those. */
export const richValues: Check = {
  name: "Pictures and linked data",
  needs: "sheet",
  async run(scratch) {
    if (!supports("1.16")) return noted("This Excel cannot tell them from #VALUE!, so the pane writes over neither.");
    await scratch.run((sheet) => void (sheet.getRange("A1").valuesAsJson = [[{ type: "Entity", text: "Alder" }]]));
    const [[raw]] = await scratch.read("A1");
    if (raw === "") return skipped("An entity could not be written.");
    const [[label]] = await readValues(scratch.area("A1"));
    const [[content]] = (await readCells(scratch.area("A1"), {})).contents;
    if (content !== RICH_VALUE) return failed(`An entity reads as ${show(content)}, so the pane would write over it.`);
    return label === "Alder"
      ? passed(`An entity's value is ${show(raw)}. The pane reads its label, and would not write over it.`)
      : failed(`An entity's label reads as ${show(label)}, not "Alder".`);
  },
};
