// Installs and builds whatever is missing, then runs the table-balancer command from the checkout.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { buildOrExit } from "./build/targets.mjs";
import { BUILD } from "./paths.mjs";

const NEEDS = { deploy: ["lib", "addin"], stop: ["lib"] };

await buildOrExit(NEEDS[process.argv[2]]);
await import(pathToFileURL(path.join(BUILD, "lib/cli/main.js")).href);
