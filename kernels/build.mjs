// Compiles the AssemblyScript kernels into src/kernels/binary.generated.ts, unless that is up to date.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL(".", import.meta.url));
const output = join(folder, "..", "src", "kernels", "binary.generated.ts");

const hash = createHash("sha256");
for (const name of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, name)));
const heading = `// Built by kernels/build.mjs from sources ${hash.digest("hex").slice(0, 16)}.\n`;

async function compile() {
  const { default: asc } = await import("assemblyscript/asc");
  const options = "-O3 --noAssert --runtime stub --enable simd --importMemory --outFile kernels.wasm".split(" ");
  let binary;
  const { error, stderr } = await asc.main(["index.ts", "--baseDir", folder, ...options], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`The kernels did not compile.\n${stderr}`);
  return Buffer.from(binary).toString("base64");
}

if (!existsSync(output) || !readFileSync(output, "utf8").startsWith(heading)) {
  // Written aside and renamed, so that a build running at the same time never reads half a file.
  const draft = output.replace("binary", `draft-${process.pid}`);
  writeFileSync(draft, `${heading}export const BINARY: string = "${await compile()}";\n`);
  renameSync(draft, output);
}
