import type { ChartConfiguration, LegendItem } from "chart.js";
import { type ReactElement, useContext, useMemo } from "react";
import { counted } from "../../../src/support/words";
import type { Grid } from "../../../src/cells/grid";
import type { Report } from "../../../src/formulas/types";
import { convergence } from "../../model/convergence";
import { shownNumber } from "../../model/numbers";
import { type Look, LookContext } from "../theme";
import { useDecimalMark } from "../usePane";
import { Plot } from "./Plot";

const MOST_DOTS = 40;

function chartOf(
  { errors, steps, ticks, tolerance, rate }: ReturnType<typeof convergence>,
  look: Look,
): ChartConfiguration<"line"> {
  const guide = { borderColor: look.guide, backgroundColor: look.guide, borderWidth: 1.5, pointRadius: 0 };
  const datasets = [
    {
      label: "Largest gap",
      data: errors,
      borderColor: look.line,
      backgroundColor: look.line,
      borderWidth: 2,
      borderDash: [],
      pointRadius: steps <= MOST_DOTS ? 2 : 0,
    },
    { label: "Tolerance", data: tolerance, ...guide, borderDash: [6, 3] },
    ...(rate ? [{ label: "Rate bound", data: rate, ...guide, borderDash: [1.5, 2.5] }] : []),
  ];
  const generateLabels = (): LegendItem[] =>
    datasets.map(({ label, borderColor, borderDash }) => ({
      text: label,
      pointStyle: "line",
      strokeStyle: borderColor,
      lineWidth: 2,
      lineDash: borderDash,
      fontColor: look.text,
    }));
  return {
    type: "line",
    data: { datasets },
    options: {
      parsing: false,
      plugins: {
        legend: {
          position: "bottom",
          labels: { usePointStyle: true, pointStyleWidth: 18, padding: 6, generateLabels },
        },
      },
      scales: {
        x: {
          type: "linear",
          min: 0,
          max: steps,
          title: { display: true, text: "Step", padding: 0 },
          grid: { display: false },
          ticks: { precision: 0, maxTicksLimit: 6, maxRotation: 0, includeBounds: false, callback: String },
        },
        y: {
          type: "logarithmic",
          min: ticks[0],
          max: ticks.at(-1),
          afterBuildTicks: (axis) => (axis.ticks = ticks.map((value) => ({ value }))),
          ticks: { callback: (value) => (value === 1 ? "1" : Number(value).toExponential(0).toUpperCase()) },
        },
      },
    },
  };
}

/** The largest gap at each step, on a log scale, against the tolerance and, under `greedy`, the paper's rate. */
export function Convergence({ log, report: { tolerance, rateBound } }: { log: Grid; report: Report }): ReactElement {
  const look = useContext(LookContext);
  const mark = useDecimalMark();
  const lines = useMemo(() => convergence(log, tolerance, rateBound), [log, tolerance, rateBound]);
  const config = useMemo(() => chartOf(lines, look), [lines, look]);
  const [first, last] = [lines.errors[0], lines.errors[lines.errors.length - 1]].map(({ y }) =>
    shownNumber(y, mark, 2),
  );
  const rate = rateBound === null ? "" : `; the rate bound is ${shownNumber(rateBound, mark, 4)}`;
  const name = `Convergence: the largest gap went from ${first} to ${last} in ${counted(lines.errors.length - 1, "step")}${rate}`;
  return <Plot name={name} height={170} config={config} />;
}
