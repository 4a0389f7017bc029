import { capitalise, listInWords } from "../../support/words";
import { quoted } from "../text";
import { refuseStray, type Candidate, type Pairing } from "./pairing";

/**
 * The variables of each set of totals. Where labels fit several, as Yes and No may, the one that no other totals are for
 * is meant; if that leaves a choice, the totals need a header.
 */
export function settleTies(pairings: readonly Pairing[]): Candidate[][] {
  pairings.forEach(refuseStray);
  const settled = (pairing: Pairing): Candidate[] => pairing.candidates.filter(({ length }) => length === 1).flat();
  const taken = pairings.filter(({ candidates }) => candidates.length === 1).flatMap(settled);
  return pairings.map((pairing) => {
    const chosen = settled(pairing);
    return pairing.candidates.map((tied, k) => {
      if (tied.length === 1) return tied[0];
      const open = tied.filter(
        (one) => !chosen.includes(one) && (pairing.candidates.length > 1 || !taken.includes(one)),
      );
      if (open.length !== 1) throw ambiguous(pairing, k);
      chosen.push(open[0]);
      return open[0];
    });
  });
}

function ambiguous({ listing, candidates }: Pairing, k: number): Error {
  const { range, column, firstRows } = listing.levels[k];
  const names = candidates[k].map(({ name }) => quoted(name));
  const advice =
    new Set(names).size < names.length
      ? "Give the table's variables different headers, and head the totals' labels with one."
      : listing.columns.length > 1
        ? `Name both variables in its corner, as in ${candidates[k][0].name} \\ ${candidates[k][1].name}.`
        : "Head the labels with the name of the one that they are for.";
  return range.fault(
    capitalise(`the labels of ${range.title} fit ${listInWords(names, 3)} equally. ${advice}`),
    firstRows[0],
    column,
  );
}
