import esbuild from "esbuild";

/** A transform for jest, which cannot require an ES module. */
export default { process: (source) => ({ code: esbuild.transformSync(source, { format: "cjs" }).code }) };
