import type { ChartConfiguration } from "chart.js";
import { type ReactElement, useContext, useMemo } from "react";
import { histogram } from "../../model/movement";
import { shownNumber } from "../../model/numbers";
import { LookContext } from "../theme";
import { useDecimalMark } from "../usePane";
import { Plot } from "./Plot";

const BARS = 20;

/** A histogram of what a list's rows were multiplied by: their weights, if each started at 1. */
export function Spread({ ratios, least, most }: { ratios: Float64Array; least: number; most: number }): ReactElement {
  const look = useContext(LookContext);
  const mark = useDecimalMark();
  const config = useMemo((): ChartConfiguration<"bar", { x: number; y: number }[]> => {
    const data = histogram(ratios, least, most, BARS).map(({ middle, count }) => ({ x: middle, y: count }));
    const ticks = {
      maxTicksLimit: 5,
      maxRotation: 0,
      callback: (value: string | number) => shownNumber(Number(value), mark, 4),
    };
    return {
      type: "bar",
      data: { datasets: [{ data, backgroundColor: look.line, categoryPercentage: 1, maxBarThickness: 24 }] },
      options: {
        plugins: { legend: { display: false } },
        scales: {
          x: {
            type: "linear",
            offset: false,
            ticks,
            grid: { display: false },
            title: { display: true, text: "Multiplied by", padding: 0 },
          },
          y: { ticks: { ...ticks, precision: 0 }, title: { display: true, text: "Rows", padding: 0 } },
        },
      },
    };
  }, [ratios, least, most, look, mark]);
  const name = `Spread of the weights, from ${shownNumber(least, mark, 3)} to ${shownNumber(most, mark, 3)}`;
  return <Plot name={name} height={140} config={config} />;
}
