import type { Pace } from "../support/pace";
import { countUp, toNearest, type Choices, type Quotas } from "./choices";
import { closeCalls } from "./closeCalls";
import { LeastCostFlow } from "./leastCostFlow";
import { pricesFor, type Prices } from "./prices";
import { ArcList, residualGraph } from "./residualGraph";

/** A price or net cost this small is 0 but for floating-point error. */
const TIE = 1e-12;

/** While misses times cells stay below this, the costs get no noise, and so the rounding is the very nearest. */
const WITHOUT_NOISE = 1e8;

/** The flow starts with this many close calls on each side of each line, or fewer if the lines are very many. */
const firstCloseCalls = ({ least }: Quotas): number => Math.min(12, Math.ceil(50_000 / least.length));

/**
 * The nearest rounding for at most two sets of totals, or null if there is none. A cell that goes up is a unit of flow
 * from its row to its column. The flow runs on the close calls alone, and takes in more of them until every other cell
 * agrees with its prices. `grand` is the least and the most cells that may go up in all.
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
  const prices = await pricesFor({ cost: choices.cost, quotas }, WITHOUT_NOISE / size, pace);
  const up = toNearest(prices.net);
  const isInFlow = new Uint8Array(size);
  for (let counts = [rows, columns].map(firstCloseCalls); ;) {
    const cells = await closeCalls(prices, counts, pace, isInFlow);
    const isMet = await meetQuotas(prices, cells, up, pace);
    if (cells.length === size) return isMet ? up : null;
    if (!isMet) counts = counts.map((count) => 3 * count);
    else if (followPrices(prices.net, up, isInFlow) === 0) return up;
  }
}

/** Takes into the flow each cell that would gain by going the other way, sends it that way, and counts them. */
function followPrices(net: Float64Array, up: Uint8Array, isInFlow: Uint8Array): number {
  let changed = 0;
  for (let k = 0; k < up.length; k++) {
    if ((2 * up[k] - 1) * net[k] <= TIE || isInFlow[k]) continue;
    up[k] ^= 1;
    isInFlow[k] = 1;
    changed++;
  }
  return changed;
}

/**
 * Meets the quotas at the least cost by changing `up` on `cells`, and sets the prices to match. If they cannot be met
 * it changes nothing. The flow goes round: source, row, column, sink, source.
 */
async function meetQuotas(prices: Prices, cells: Int32Array, up: Uint8Array, pace: Pace): Promise<boolean> {
  const { quotas, net } = prices;
  const [rows, columns] = quotas;
  const firstColumn = rows.least.length;
  const source = firstColumn + columns.least.length;
  const sink = source + 1;
  const arcs = new ArcList(cells.length + source + 1);
  let meanCost = 0;
  for (const k of cells) {
    arcs.add(rows.lines[k], firstColumn + columns.lines[k], net[k], 1 - up[k], up[k]);
    meanCost += Math.abs(net[k]) / cells.length;
  }
  const excess = new Float64Array(sink + 1);
  const ends = [(row: number) => [source, row], (column: number) => [firstColumn + column, sink], () => [sink, source]];
  const lineArcs = quotas.map((quota, set) =>
    countUp(quota, up).map((count, line) => {
      const [least, most, price] = [quota.least[line], quota.most[line], prices.ofLine[set][line]];
      const flow = price > TIE ? least : price < -TIE ? most : Math.min(Math.max(count, least), most);
      const [from, to] = ends[set](line);
      // Had every line's arc carried its count, each node would be in balance.
      excess[from] -= flow - count;
      excess[to] += flow - count;
      return arcs.add(from, to, price, most - flow, flow - least);
    }),
  );
  if (excess.every((amount) => amount === 0)) return true;

  const graph = residualGraph(arcs, excess.length);
  if (!(await new LeastCostFlow(graph, excess).solve(meanCost, TIE / 2, pace))) return false;
  const { room, costs, edgeOf } = graph;
  cells.forEach((k, arc) => (up[k] = room[edgeOf[2 * arc + 1]]));
  lineArcs.forEach((ofSet, set) =>
    prices.change(
      set,
      Float64Array.from(ofSet, (arc) => costs[edgeOf[2 * arc]]),
    ),
  );
  return true;
}
