import { blockOf, type Pattern } from "../solver/space/pattern";

/** Hx, where H = Aᵀ·diag(cells)·A and A adds up the log factors of each cell's lines. H is never formed. */
export function hessianTimes(pattern: Pattern, x: Float64Array): Float64Array {
  const { lines, cells, active } = pattern;
  const product = new Float64Array(x.length);
  const [inputs, outputs] = [x, product].map((vector) => lines.map((_, margin) => blockOf(pattern, vector, margin)));
  if (lines.length === 2) addTwoWay(cells, lines, inputs, outputs);
  else for (let from = 0; from < cells.length; from += CHUNK) addChunk(cells, lines, inputs, outputs, from);
  for (let line = 0; line < product.length; line++) product[line] *= active[line];
  return product;
}

type Lines = readonly Int32Array[];

/** Neighbouring cells mostly share their row, so its sum is kept out of memory until the row changes. */
function addTwoWay(
  cells: Float64Array,
  [rows, columns]: Lines,
  [u, v]: Float64Array[],
  [byRow, byColumn]: Float64Array[],
): void {
  for (let cell = 0; cell < cells.length;) {
    const row = rows[cell];
    const own = u[row];
    let total = 0;
    for (; cell < cells.length && rows[cell] === row; cell++) {
      const change = cells[cell] * (own + v[columns[cell]]);
      byColumn[columns[cell]] += change;
      total += change;
    }
    byRow[row] += total;
  }
}

/** Cells go a cache-sized chunk at a time. */
const CHUNK = 2048;
const changes = new Float64Array(CHUNK);

function addChunk(
  cells: Float64Array,
  lines: Lines,
  inputs: Float64Array[],
  outputs: Float64Array[],
  from: number,
): void {
  const count = Math.min(CHUNK, cells.length - from);
  changes.fill(0, 0, count);
  for (let margin = 0; margin < lines.length; margin++) {
    const [lineOf, x] = [lines[margin], inputs[margin]];
    for (let k = 0; k < count; k++) changes[k] += x[lineOf[from + k]];
  }
  for (let k = 0; k < count; k++) changes[k] *= cells[from + k];
  for (let margin = 0; margin < lines.length; margin++) {
    const [lineOf, sums] = [lines[margin], outputs[margin]];
    for (let k = 0; k < count; k++) sums[lineOf[from + k]] += changes[k];
  }
}
