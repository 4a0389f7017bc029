import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { check, linesOf, TOLERANCE } from "./check.mjs";
import { CALLS, ENOUGH_MS } from "./timing.mjs";

/** Debian's packages install for the system's Python, which may not be the first on the path. */
const python = (module, debian) => ({
  command: process.env.PYTHON ?? "/usr/bin/python3",
  debian,
  version: ["-c", `import ${module}; print(${module}.__version__)`],
});

const r = (name, debian, needs = name) => ({
  command: "Rscript",
  debian,
  version: ["-e", `library(${needs}); cat(format(packageVersion("${name}")))`],
});

const PACKAGES = {
  POT: python("ot", "python3-pot"),
  NumPy: python("numpy", "python3-numpy"),
  SciPy: python("scipy", "python3-scipy"),
  R: r("base", "r-base-core"),
  survey: r("survey", "r-cran-survey r-cran-mass", "MASS"),
};

/** Each peer's package, and its script in peers/. */
const PEERS = {
  POT: ["POT", "pot.py"],
  "POT unaided": ["POT", "pot_unaided.py"],
  "POT on lists": ["POT", "pot_lists.py"],
  OpenBLAS: ["NumPy", "blas.py"],
  NumPy: ["NumPy", "gras.py"],
  linprog: ["SciPy", "verdict.py"],
  loglin: ["R", "loglin.R"],
  rake: ["survey", "rake.R"],
  calibrate: ["survey", "calibrate.R"],
};

/** The first two would hold OpenBLAS to the kernels of an older processor. */
const env = {
  ...process.env,
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
  OPENBLAS_NUM_THREADS: process.env.OPENBLAS_NUM_THREADS ?? "2",
  PYTHONDONTWRITEBYTECODE: "1",
};

/** Less than a row is allowed, so that no peer is left running when its row is ended. */
const MOST_MS = 90_000;

/** How peers/common.py ends without an optimised BLAS. */
const SLOW_BLAS = 3;

export class MissingPeer extends Error {}

/** Null if the package is not installed. */
function versionOf({ command, version }) {
  const { status, stdout } = spawnSync(command, version, { env, encoding: "utf8" });
  return status === 0 ? stdout.trim() : null;
}

export const peerVersions = () =>
  Object.entries(PACKAGES).map(([name, found]) => `${name} ${versionOf(found) ?? "missing"}`);

/** The problem and the rule for timing, as files of doubles, which Python and R both read with no package. */
function write(folder, problem, calls) {
  const { shape, values, margins, lower = 0, upper = Infinity } = problem;
  const files = { shape, values, bounds: [lower, upper], rule: [TOLERANCE, calls, ENOUGH_MS, margins.length] };
  margins.forEach(({ axes, target }, set) => {
    files[`totals${set}`] = target;
    files[`lines${set}`] = linesOf(problem, axes);
  });
  for (const [name, numbers] of Object.entries(files)) writeFileSync(join(folder, name), Float64Array.from(numbers));
}

/**
 * Times a peer on a problem. Its script gets a folder with the problem, and prints its milliseconds. It then writes its
 * table to `result`, which is checked here, or prints its verdict on a second line.
 */
export function timePeer(name, problem, { calls = CALLS } = {}) {
  const [packageName, script] = PEERS[name];
  const { command, debian } = PACKAGES[packageName];
  const folder = mkdtempSync(join(tmpdir(), "table-balancer-bench-"));
  try {
    write(folder, problem, calls);
    const cwd = fileURLToPath(new URL("peers", import.meta.url));
    const { status, stdout, stderr } = spawnSync(command, [script, folder], {
      cwd,
      env,
      encoding: "utf8",
      timeout: MOST_MS,
    });
    if (status === SLOW_BLAS) throw new MissingPeer("skipped: install `libopenblas0-pthread`");
    if (status !== 0 && !versionOf(PACKAGES[packageName])) throw new MissingPeer(`skipped: install \`${debian}\``);
    if (status !== 0) throw new Error(`${name} failed.\n${stderr}`);
    const result = join(folder, "result");
    const table = existsSync(result) ? new Float64Array(new Uint8Array(readFileSync(result)).buffer) : null;
    if (table) check(problem, table, name);
    const [milliseconds, verdict] = stdout.trim().split("\n");
    return { milliseconds: Number(milliseconds), verdict, table };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
