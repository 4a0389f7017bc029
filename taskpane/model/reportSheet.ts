import type { Grid } from "../../src/cells/grid";
import { word } from "../../src/messages/word";
import { fullAddress } from "./address";
import { type Content, contentsOf, plainCells } from "./cells";
import type { NewSheet } from "./newSheet";
import { type Input, isArea, type Run } from "./run";

type Rows = Content[][];

const shown = ({ source }: Input): Content => (isArea(source) ? fullAddress(source) : source);

const rowsOf = (grid: Grid | null): Rows => (grid ? contentsOf(grid) : []);

const twoDigits = (n: number): string => String(n).padStart(2, "0");

const stamp = (at: Date): string =>
  `${at.getFullYear()}-${twoDigits(at.getMonth() + 1)}-${twoDigits(at.getDate())} ${twoDigits(at.getHours())}:${twoDigits(at.getMinutes())}`;

/** A record of a run, for someone who was not there: inputs, options, verdict, totals, factors and log. */
export function reportSheet({ request, report }: Run, at: Date): NewSheet {
  const given = request.inputs.flatMap((input) => input ?? []);
  const options = request.options.filter(({ name }) => name !== "tolerance");
  const totals = report.totals.map(({ name, before, wanted, reached }) => [
    name,
    before,
    wanted ?? "free",
    reached ?? "",
  ]);
  const sections: [string, Rows][] = [
    [
      "Table Balancer report",
      [
        ["Made", stamp(at)],
        ["Function", request.name],
        ["Outcome", word(report.message)],
      ],
    ],
    ["Inputs", [...given.map((input) => [input.label, shown(input)]), ["Read as", report.preview.description]]],
    ["Options", [["tolerance", report.tolerance], ...options.map((option) => [option.name, shown(option)])]],
    ["Feasibility", rowsOf(report.check)],
    ["Statistics", rowsOf(report.stats)],
    ["Totals", [["Total", "Before", "Wanted", "Reached"], ...totals]],
    ["Factors", rowsOf(report.factors)],
    ["Log", rowsOf(report.log)],
  ];
  const parts = sections.filter(([, rows]) => rows.length > 0).map(([title, rows]) => [[title], ...rows, []]);
  const headings = parts.map((_, index) => parts.slice(0, index).reduce((row, part) => row + part.length, 0));
  return { name: "Report", cells: plainCells(parts.flat().slice(0, -1)), headings, widths: [150, 110, 110, 110] };
}
