import * as path from "node:path";
import { parseArgs } from "node:util";
import { deploy } from "./deploy";
import { hasExcel, startInExcel } from "./excel";
import { PACKAGE } from "./package";
import { startSandbox } from "./sandbox";
import { exitWhenStopped, stopServers } from "./stopping";
import { removeFromExcel } from "./unregister";

const HELP = `Usage: table-balancer [command] [options]

Commands:
  start              Serve the add-in and open Excel with it loaded; without Excel, open the sandbox (the default)
  sandbox            Open the add-in in a spreadsheet in the browser
  stop               Stop serving, and take the add-in out of Excel
  deploy <address>   Write a static site and its manifest, to be hosted at that https address

Options:
  --port <number>     start, sandbox: the port on this machine; 0 is any free one
  --no-open           start, sandbox: open no browser
  --out <folder>      deploy: where to write (default: site)
  --namespace <name>  deploy: a prefix for the functions, as in =NAME.SINKHORN(...)
  -h, --help          Show this
  -v, --version       Show the version

start and sandbox fetch Microsoft's Office packages from npm the first time, into TABLE_BALANCER_HOME
(default: ~/.table-balancer).`;

const OPTIONS = {
  port: { type: "string" },
  "no-open": { type: "boolean" },
  out: { type: "string" },
  namespace: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** The options that each command takes. */
const COMMANDS = new Map([
  ["start", ["port", "no-open"]],
  ["sandbox", ["port", "no-open"]],
  ["stop", []],
  ["deploy", ["out", "namespace"]],
]);

const misuse = (fault: string): Error => new Error(`${fault} See table-balancer --help.`);

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw misuse((error as Error).message.replace(/(\.\s[^]*|\.?)$/, "."));
  }
}

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw misuse(`--port must be from 0 to 65535, not "${text}".`);
  return Number(text);
}

/** Runs a command line. `build` is the folder that holds addin/ and sandbox/. */
export async function run(args: string[], build: string): Promise<void> {
  const { values, positionals } = parse(args);
  if (values.help) return console.log(HELP);
  if (values.version) return console.log(PACKAGE.version);

  const [command = "start", ...operands] = positionals;
  const allowed = COMMANDS.get(command);
  if (!allowed) throw misuse(`There is no command "${command}".`);
  const stray = Object.keys(values).find((option) => !allowed.includes(option));
  if (stray) throw misuse(`--${stray} is not an option of ${command}.`);

  if (command === "deploy") {
    if (operands.length !== 1) throw misuse("deploy needs one address, such as https://example.com/table-balancer/.");
    const out = path.resolve(values.out ?? "site");
    const address = deploy(path.join(build, "addin"), { address: operands[0], out, namespace: values.namespace });
    return console.log(`Wrote ${out}\nHost its files at ${address} and deploy its manifest.xml.`);
  }
  if (operands.length > 0) throw misuse(`${command} does not take "${operands[0]}".`);
  if (command === "stop") {
    stopServers();
    removeFromExcel();
    return console.log("Stopped.");
  }

  const port = portOf(values.port);
  const unattended = Boolean(process.env.CI);
  exitWhenStopped();
  // Sideloading installs a certificate, which needs a person to agree.
  if (command === "start" && !unattended && hasExcel()) await startInExcel(path.join(build, "addin"), port);
  else await startSandbox(build, port, !unattended && !values["no-open"]);
  console.log("Press Ctrl+C to stop.");
}
