import { generate } from ".";
import { type Evaluate, judge, type Trial, type Verdict } from "./judge";

const VERDICTS: Verdict[] = ["right", "question", "wrong"];

/** A Markdown table of the verdicts, for all cases and then for those with each feature. */
export function countsByFeature(trials: Trial[]): string {
  const row = (name: string, some: Trial[]): string => {
    const counts = VERDICTS.map((verdict) => some.filter((trial) => trial.verdict === verdict).length);
    const cells = [some.length, ...counts, `${((100 * counts[0]) / some.length).toFixed(1)}%`];
    return `| ${name.padEnd(52)} | ${cells.map((cell) => String(cell).padStart(8)).join(" | ")} |`;
  };
  const features = [...new Set(trials.flatMap((trial) => trial.features))].sort();
  return [
    `| ${"Feature".padEnd(52)} |    Cases |    Right | Question |    Wrong |    Share |`,
    "| --- | ---: | ---: | ---: | ---: | ---: |",
    ...features.map((feature) =>
      row(
        feature,
        trials.filter((trial) => trial.features.includes(feature)),
      ),
    ),
    row("All", trials),
  ].join("\n");
}

function asText(rows: unknown[][]): string {
  const shown = (cell: unknown): string =>
    typeof cell === "number" ? String(Number(cell.toFixed(3))) : cell === null ? "" : JSON.stringify(cell);
  const texts = rows.map((row) => row.map(shown));
  const widths = texts[0].map((_, j) => Math.max(...texts.map((row) => row[j].length)));
  return texts.map((row) => `  ${row.map((text, j) => text.padEnd(widths[j])).join(" | ")}`).join("\n");
}

/** One case in full: its arguments, the right result, and what the build makes of it. */
export async function describeCase(evaluate: Evaluate, seed: number): Promise<string> {
  const sheet = generate(seed);
  const { verdict, detail } = await judge(evaluate, sheet);
  const result = verdict === "wrong" ? await evaluate(sheet.formula, ...sheet.args).catch(() => undefined) : undefined;
  return [
    `Seed ${seed}: ${sheet.formula}, with ${sheet.features.join("; ")}`,
    ...sheet.args.map(
      (arg, k) => `Argument ${k + 1}:${Array.isArray(arg) ? `\n${asText(arg)}` : ` ${arg ?? "omitted"}`}`,
    ),
    `Expected:\n${asText(sheet.expected)}`,
    ...(result ? [`Result:\n${asText(result)}`] : []),
    `Verdict: ${verdict}. ${detail}`,
  ].join("\n\n");
}
