import {
  BarController,
  BarElement,
  Chart,
  type ChartConfiguration,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
} from "chart.js";
import { type ReactElement, useContext, useEffect, useRef } from "react";
import type { Point } from "../../model/convergence";
import { LookContext } from "../theme";

Chart.register(
  BarController,
  BarElement,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
);
Object.assign(Chart.defaults, { animation: false, maintainAspectRatio: false, events: [] });

interface Props {
  /** What the chart shows, for those who cannot see it. */
  readonly name: string;
  readonly height: number;
  readonly config: ChartConfiguration<"line"> | ChartConfiguration<"bar", Point[]>;
}

export function Plot({ name, height, config }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const look = useContext(LookContext);
  useEffect(() => {
    Object.assign(Chart.defaults, { color: look.text, borderColor: look.rule });
    Object.assign(Chart.defaults.font, { family: look.theme.fontFamilyBase, size: 11 });
    const chart = new Chart(canvas.current as HTMLCanvasElement, config as ChartConfiguration);
    return () => chart.destroy();
  }, [config, look]);
  return (
    <div style={{ position: "relative", height }}>
      <canvas ref={canvas} role="img" aria-label={name} />
    </div>
  );
}
