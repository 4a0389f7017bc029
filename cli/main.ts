#!/usr/bin/env node
import * as path from "node:path";
import { run } from "./commands";

run(process.argv.slice(2), path.join(__dirname, "..", "..")).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
