import type { Pace } from "../support/pace";
import { cheapest, countUp, type Choices, type Quotas } from "./choices";
import { Network } from "./network";
import { pricesFor, type Prices } from "./prices";

/** A price or net cost this small is 0 but for rounding error. */
const TIE = 1e-12;

/** Misses times cells up to which the flow is sure to be quick, and so finds the very nearest rounding. */
const QUICK = 1e8;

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
  const prices = await pricesFor({ ...choices, quotas }, QUICK / size, pace);
  const up = cheapest(prices.net);
  for (let count = 12; ; count *= 3) {
    const cells = prices.inDoubt(count);
    const isMet = await meetQuotas(prices, cells, up, pace);
    if (cells.length === size) return isMet ? up : null;
    if (followPrices(prices.net, up) === 0 && isMet) return up;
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

/** Changes `up` on `cells`, and the prices to match. The flow goes round: source, row, column, sink, source. */
async function meetQuotas(prices: Prices, cells: Int32Array, up: Uint8Array, pace: Pace): Promise<boolean> {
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
  const isMet = await network.balance(pace);
  cells.forEach((k, arc) => (up[k] = network.flow(arc)));
  lineArcs.forEach((arcs, margin) =>
    prices.change(
      margin,
      Float64Array.from(arcs, (arc) => network.netCost(arc)),
    ),
  );
  return isMet;
}
