import { kernelsInUse } from "../../src/kernels";
import type { Abilities } from "./protocol";

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** Compiles, rather than validates, because a security policy forbids only the first. */
async function allowsWebAssembly(): Promise<boolean> {
  try {
    await WebAssembly.compile(EMPTY_MODULE);
    return true;
  } catch {
    return false;
  }
}

export async function abilities(): Promise<Abilities> {
  return {
    worker: typeof document === "undefined",
    webAssembly: await allowsWebAssembly(),
    simd: (await kernelsInUse()) === "simd",
  };
}
