import { readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate } from "../../functions";
import { FORMULAS } from "../../src/formulas/catalogue";
import { OPTIONS } from "../../src/formulas/options";
import { cells, rounded } from "../cells/sheets";

const page = (name) => readFileSync(join(__dirname, "../../docs", name), "utf8").replaceAll("\r\n", "\n");
const tableIn = (block) =>
  cells(
    block
      .trim()
      .split("\n")
      .filter((_, i) => i !== 1)
      .map((line) => line.slice(1, -1))
      .join("\n"),
  );

/** Each formula of a page, with the last sheet above it and the result or error below it. */
function examplesIn(name) {
  let sheet;
  return page(name)
    .split("\n\n")
    .flatMap((block, i, blocks) => {
      if (block.includes("| **1** "))
        sheet = tableIn(block)
          .slice(1)
          .map((row) => row.slice(1));
      return block.startsWith("```excel") ? [[block.split("\n")[1], sheet, blocks[i + 1].trim()]] : [];
    });
}

function argumentOf(text, sheet) {
  const [, left, top, right, bottom] = /^([A-Z])(\d+):([A-Z])(\d+)$/.exec(text) ?? [];
  const index = (letter) => letter.charCodeAt(0) - 65;
  return left
    ? sheet.slice(top - 1, Number(bottom)).map((row) => row.slice(index(left), index(right) + 1))
    : JSON.parse(text || "null");
}

test.each(
  ["../README.md", "functions.md", "reading.md", "recipes.md", "statistics.md", "survey.md"].flatMap(examplesIn),
)("%s gives what the docs show", async (formula, sheet, shown) => {
  const [, name, list] = /^=([\w.]+)\((.*)\)$/.exec(formula);
  const outcome = await evaluate(name, ...list.split(", ").map((text) => argumentOf(text, sheet))).then(
    (rows) => rounded(rows, 2),
    ({ code, message }) => `> \`${code}\` ${message}`,
  );
  expect(outcome).toEqual(shown.startsWith(">") ? shown : tableIn(shown));
});

test("the reference has every formula and option", () => {
  const text = page("functions.md");
  expect([...FORMULAS.keys()].filter((name) => !text.includes(`\`${name}`))).toEqual([]);
  expect(OPTIONS.filter(({ name }) => !(text + page("survey.md")).includes(`| \`${name}\``))).toEqual([]);
});
