import { BINARY } from "./binary.generated";
import type { BoundedCells, Kernels, SparseRows, Vectors } from "./types";

type Routines = Record<Extract<keyof Kernels, `${"dense" | "sparse"}${string}`>, (...values: number[]) => number>;

interface Memory {
  readonly buffer: ArrayBuffer;
}

/** The part of the host's API that is used: the library is compiled without the DOM's types. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => Memory;
  compile(bytes: Uint8Array): Promise<object>;
  instantiate(module: object, imports: object): Promise<{ exports: Routines }>;
};

/** An instance of the module. One run has it at a time, so runs that share a thread cannot touch each other's data. */
interface Machine {
  readonly memory: Memory;
  readonly routines: Routines;
}

const PAGE = 65_536;
/** Arrays start on a cache line, and are followed by padding that a last SIMD lane may overrun into. */
const CACHE_LINE = 64;
const MOST_ARRAYS = 32;
/** Each memory reserves gigabytes of addresses, and a host runs out of those at about a hundred. */
const MOST_MACHINES = 8;
/** WebAssembly memory cannot shrink, so no more than this is kept between runs. */
const MOST_KEPT_BYTES = 128 * 2 ** 20;
/** A table with negative cells takes two. */
const MOST_SPARES = 2;

let compiled: Promise<object> | undefined;
/** The largest first. */
let spares: Machine[] = [];
let lent = 0;

const bytesOf = ({ memory }: Machine): number => memory.buffer.byteLength;

async function startMachine(bytes: number): Promise<Machine> {
  compiled ??= WebAssembly.compile(Uint8Array.from(atob(BINARY), (character) => character.charCodeAt(0)));
  const module = await compiled;
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
  return { memory, routines: (await WebAssembly.instantiate(module, { env: { memory } })).exports };
}

function takeBack(machine: Machine): void {
  lent--;
  const candidates = [...spares, machine].sort((a, b) => bytesOf(b) - bytesOf(a));
  spares = [];
  let room = MOST_KEPT_BYTES;
  for (const candidate of candidates) {
    if (spares.length === MOST_SPARES || bytesOf(candidate) > room) continue;
    spares.push(candidate);
    room -= bytesOf(candidate);
  }
}

/** SIMD kernels with room for `bytes` of arrays; null if the host will not run them or has no memory for them. */
export async function openSimd(bytes: number): Promise<Kernels | null> {
  if (lent >= MOST_MACHINES) return null;
  lent++;
  const waiting = spares.shift();
  try {
    const [needed, held] = [bytes + MOST_ARRAYS * 2 * CACHE_LINE, waiting ? bytesOf(waiting) : 0];
    if (waiting && held >= needed) return kernelsOn(waiting);
    // A memory is replaced and never grown. Growing detaches its buffer, and once any buffer has been detached, V8 checks
    // for that in every loop over a typed array. Doubling keeps the replacements few.
    return kernelsOn(await startMachine(Math.max(needed, Math.min(2 * held, MOST_KEPT_BYTES / MOST_SPARES))));
  } catch {
    lent--;
    return null;
  }
}

const addressesOf = ({ weights, factors, rowSums, columnSums }: Vectors): number[] =>
  [weights, factors, rowSums, columnSums].map((vector) => vector.byteOffset);

function kernelsOn(machine: Machine): Kernels {
  const { routines } = machine;
  const { buffer } = machine.memory;
  let used = 0;
  const reserve = (bytes: number): number => {
    const start = used;
    used += (Math.ceil(bytes / CACHE_LINE) + 1) * CACHE_LINE;
    return start;
  };
  const dense = (cells: Float64Array, { weights, factors }: Vectors): number[] => [
    cells.byteOffset,
    weights.length,
    factors.length,
  ];
  const sparse = ({ cells, starts, places }: SparseRows, { weights }: Vectors): number[] => [
    ...[cells, starts, places].map((array) => array.byteOffset),
    weights.length,
  ];
  const bounded = ({ values, least, most }: BoundedCells): number[] =>
    [values, least, most].map((array) => array.byteOffset);
  return {
    name: "simd",
    doubles: (length) => new Float64Array(buffer, reserve(8 * length), length),
    integers: (length) => new Int32Array(buffer, reserve(4 * length), length),
    // Spelt out, because on a small table the call takes longer than the pass.
    densePass: (cells, kind, { weights, factors, rowSums, columnSums }) =>
      routines.densePass(
        cells.byteOffset,
        weights.length,
        factors.length,
        kind,
        weights.byteOffset,
        factors.byteOffset,
        rowSums.byteOffset,
        columnSums.byteOffset,
      ),
    sparsePass: (matrix, kind, vectors) =>
      routines.sparsePass(...sparse(matrix, vectors), kind, ...addressesOf(vectors)),
    denseClamp: (free, cells, vectors) =>
      routines.denseClamp(...dense(free, vectors), ...bounded(cells), ...addressesOf(vectors)),
    sparseClamp: (free, cells, vectors) =>
      routines.sparseClamp(...sparse(free, vectors), ...bounded(cells), ...addressesOf(vectors)),
    denseScale: (cells, vectors) => routines.denseScale(...dense(cells, vectors), ...addressesOf(vectors)),
    denseThin: (cells, vectors, kept) =>
      routines.denseThin(
        ...dense(cells, vectors),
        ...addressesOf(vectors),
        ...[kept.cells, kept.starts, kept.places].map((array) => array.byteOffset),
        kept.cells.length,
      ) !== 0,
    release: () => takeBack(machine),
  };
}
