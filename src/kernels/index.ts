import { portable } from "./portable";
import { openSimd } from "./simd";
import type { Kernels } from "./types";

/** The fastest kernels that the host allows, with room for `bytes` of arrays. Release them when the run ends. */
export const openKernels = async (bytes: number): Promise<Kernels> => (await openSimd(bytes)) ?? portable;

/** Whether this host runs the WebAssembly SIMD kernels or their JavaScript fallback. */
export async function kernelsInUse(): Promise<Kernels["name"]> {
  const kernels = await openKernels(0);
  kernels.release();
  return kernels.name;
}
