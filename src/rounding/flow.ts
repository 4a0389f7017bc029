import type { Pace } from "../support/pace";
import { cheapest, countUp, type Choices, type Quotas } from "./choices";
import { Network } from "./network";
import { Prices } from "./prices";

/** A price or net cost this small is 0 but for rounding error. */
const TIE = 1e-13;

/** After this many looks at an arc, about a second, a near rounding will do in place of the nearest. */
const MOST_LOOKS = 6e7;

/**
 * The nearest rounding for at most two margins, or null if there is none. A cell that goes up is a unit of flow from
 * its row to its column. The flow runs on the cells in doubt, and more are added until the rest agree with its prices.
 * `grand` is the least and the most cells that may go up in all.
 */
export async function roundByFlow(
  choices: Choices,
  grand: readonly [number, number],
  pace: Pace,
): Promise<Uint8Array | null> {
  const size = choices.cost.length;
  const oneLine = (least: number, most: number): Quotas => ({
    lines: new Int32Array(size),
    least: Float64Array.of(least),
    most: Float64Array.of(most),
  });
  const [rows = oneLine(0, size), columns = oneLine(0, size)] = choices.quotas;
  const quotas = [rows, columns, oneLine(...grand)].map(({ lines, least, most }) => ({
    lines,
    least: least.map((n) => Math.max(n, 0)),
    most: most.map((n) => Math.min(n, size)),
  }));
  if (quotas.some(({ least, most }) => least.some((n, line) => n > most[line]))) return null;
  const prices = new Prices({ ...choices, quotas });
  await prices.adjust(pace);
  const up = cheapest(prices.net);
  for (let count = 12, looks = 0; ; count *= 3) {
    const cells = prices.inDoubt(count);
    const isAll = cells.length === size;
    const inHaste = looks >= MOST_LOOKS;
    const { network, readBack } = networkOf(prices, cells, up);
    const isMet = await network.balance(inHaste ? (isAll ? Infinity : MOST_LOOKS) : MOST_LOOKS - looks, inHaste, pace);
    readBack();
    looks += network.looks;
    const turned = looks < MOST_LOOKS && !isAll ? followPrices(prices.net, up) : 0;
    if (isMet && turned === 0) return up;
    if (!isMet && isAll && (inHaste || looks < MOST_LOOKS)) return null;
  }
}

/** Turns the cells that would gain by it, and counts them. */
function followPrices(net: Float64Array, up: Uint8Array): number {
  let turned = 0;
  for (let k = 0; k < up.length; k++) {
    if (up[k] ? net[k] <= TIE : net[k] >= -TIE) continue;
    up[k] ^= 1;
    turned++;
  }
  return turned;
}

/** The flow goes round: source, row, column, sink, source. `readBack` changes `up` and the prices to match it. */
function networkOf(prices: Prices, cells: Int32Array, up: Uint8Array): { network: Network; readBack(): void } {
  const { quotas } = prices.choices;
  const [rows, columns] = quotas;
  const firstColumn = rows.least.length;
  const source = firstColumn + columns.least.length;
  const sink = source + 1;
  const network = new Network(sink + 1, cells.length + source + 1);
  for (const k of cells) network.addArc(rows.lines[k], firstColumn + columns.lines[k], prices.net[k], 1 - up[k], up[k]);
  const ends = [(row: number) => [source, row], (column: number) => [firstColumn + column, sink], () => [sink, source]];
  const lineArcs = quotas.map((quota, margin) =>
    countUp(quota, up).map((count, line) => {
      const [least, most, price] = [quota.least[line], quota.most[line], prices.ofLine[margin][line]];
      const flow = price > TIE ? least : price < -TIE ? most : Math.min(Math.max(count, least), most);
      const [from, to] = ends[margin](line);
      // Had every line's arc carried its count, each node would be in balance.
      network.excess[from] -= flow - count;
      network.excess[to] += flow - count;
      return network.addArc(from, to, price, most - flow, flow - least);
    }),
  );
  const readBack = (): void => {
    cells.forEach((k, arc) => (up[k] = network.flow(arc)));
    lineArcs.forEach((arcs, margin) =>
      prices.change(
        margin,
        Float64Array.from(arcs, (arc) => network.netCost(arc)),
      ),
    );
  };
  return { network, readBack };
}
