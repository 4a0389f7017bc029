// Sums may share members, as All ages and 16 and over do. One search gives each line to one sum only.
import type { Steps } from "../../support/pace";
import { span } from "../range";
import { BITS, countedIn, type Evidence } from "../reading";
import type { Matrix } from "./chance";
import { findSums, replacing } from "./sums";

const MOST_REPEATS = 3;
/** Each repeat is a further chance to agree by accident. */
const LEAST_BITS = BITS.sure + BITS.hint;

/** As `findSums`, but while that leaves lines over, it is repeated without the sums that it has proved. */
export function* findAllSums(matrix: Matrix, prior: (line: number) => number, isOrdered: boolean): Steps<Evidence[]> {
  let sums = yield* findSums(matrix, prior, isOrdered);
  for (let repeat = 0; repeat < MOST_REPEATS && sums.length > 0; repeat++) {
    const proven = sums.filter(({ bits, members }) => bits >= BITS.sure && members);
    const isProven = new Set(proven.map(({ line }) => line));
    const isCounted = countedIn(proven);
    const rest = span(0, matrix.lines.length).filter((line) => !isProven.has(line));
    if (proven.length === 0 || rest.every((line) => isCounted.has(line))) break;

    const lines = rest.map((line) => matrix.lines[line]);
    const more = (yield* findSums({ ...matrix, lines }, (i) => prior(rest[i]), isOrdered))
      .filter(({ line, bits, members }) => members && bits >= LEAST_BITS && !isCounted.has(rest[line]))
      .map((sum) => ({ ...sum, line: rest[sum.line], members: sum.members?.map((i) => rest[i]) }));
    if (more.length === 0) break;
    sums = replacing(sums, more);
  }
  return sums;
}
