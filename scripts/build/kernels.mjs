import { runNode } from "../node.mjs";

/** Compiles the WebAssembly kernels into a source file, if they have changed. */
export default function buildKernels() {
  if (!runNode(["kernels/build.mjs"], { stdio: ["ignore", 2, 2] })) throw new Error("The kernels did not build.");
}
