import type { ReactElement } from "react";
import type { Remark } from "../../model/mends";
import { VirtualTable } from "../result/VirtualTable";

/** The answers that have no total, beside the totals that nobody gave as an answer. */
export function Spellings({ answers, targets }: NonNullable<Remark["spellings"]>): ReactElement {
  const cellsAt = (row: number): string[] => {
    const answer = answers.first.at(row);
    return [answer ? `${answer.label} (${answer.count})` : "", targets.first.at(row) ?? ""];
  };
  return (
    <VirtualTable
      name="Spellings that differ"
      columns={[
        { title: "Only in the answers", share: 1 },
        { title: "Only in the totals", share: 1 },
      ]}
      count={Math.max(answers.first.length, targets.first.length)}
      cellsAt={cellsAt}
    />
  );
}
