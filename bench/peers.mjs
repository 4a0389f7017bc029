import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { check, TOLERANCE } from "./problems.mjs";

const PYTHON = {
  command: "/usr/bin/python3",
  debian: "python3-pot",
  version: ["-c", "import ot; print(ot.__version__)"],
};

const PEERS = {
  POT: { ...PYTHON, script: "pot.py" },
  "POT unaided": { ...PYTHON, script: "pot_unaided.py" },
  OpenBLAS: { ...PYTHON, script: "blas.py" },
  loglin: {
    command: "Rscript",
    debian: "r-base-core",
    version: ["-e", "cat(format(getRversion()))"],
    script: "loglin.R",
  },
};

/** These two settings would hold OpenBLAS to the kernels of an older processor. */
const env = {
  ...process.env,
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
  OPENBLAS_NUM_THREADS: "2",
  PYTHONDONTWRITEBYTECODE: "1",
};

export class MissingPeer extends Error {}

/** Null if the peer is not installed. */
export function versionOf(name) {
  const { status, stdout } = spawnSync(PEERS[name].command, PEERS[name].version, { env, encoding: "utf8" });
  return status === 0 ? stdout.trim() : null;
}

/**
 * Milliseconds for a peer to solve a problem. Its script gets a folder, the tolerance and the shape; reads the cells
 * and then the totals from `problem`; prints its time; and writes its table, if it makes one, to `result`.
 */
export function timePeer(name, problem) {
  const { command, script, debian } = PEERS[name];
  if (!versionOf(name)) throw new MissingPeer(`${name} is missing: \`apt-get install ${debian}\``);
  const folder = mkdtempSync(join(tmpdir(), "table-balancer-bench-"));
  try {
    const arrays = [problem.values, ...problem.margins.map(({ target }) => target)];
    writeFileSync(join(folder, "problem"), Buffer.concat(arrays.map(({ buffer }) => Buffer.from(buffer))));
    const path = fileURLToPath(new URL(`peers/${script}`, import.meta.url));
    const { status, stdout, stderr } = spawnSync(command, [path, folder, TOLERANCE, ...problem.shape], {
      env,
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(`${name} failed.\n${stderr}`);
    if (name !== "OpenBLAS")
      check(problem, new Float64Array(new Uint8Array(readFileSync(join(folder, "result"))).buffer), name);
    return Number(stdout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
