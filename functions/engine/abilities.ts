import type { Abilities } from "./protocol";

const EMPTY_MODULE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
/** A type section that declares one function returning a v128. */
const VECTOR_TYPE = [1, 5, 1, 0x60, 0, 1, 0x7b];

/** Compiles, rather than validates, because a security policy forbids only the first. */
async function compiles(bytes: number[]): Promise<boolean> {
  try {
    await WebAssembly.compile(Uint8Array.from(bytes));
    return true;
  } catch {
    return false;
  }
}

export async function abilities(): Promise<Abilities> {
  return {
    worker: typeof document === "undefined",
    webAssembly: await compiles(EMPTY_MODULE),
    simd: await compiles([...EMPTY_MODULE, ...VECTOR_TYPE]),
  };
}
