// AssemblyScript. src/kernels/portable.ts does the same arithmetic in the same order; types.ts there documents it.
export { denseClamp, sparseClamp } from "./bounded";
export { densePass, denseScale } from "./dense";
export { denseThin, sparsePass } from "./sparse";
