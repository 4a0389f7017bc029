// Becomes functions.js. For a day after an update Excel may pair its cached copy of that file with the new site, so
// it names no other file and only forwards each call to the page. The form of `tableBalancer` can never change.
import { SIGNATURES } from "./signatures";

declare global {
  /** Answers a call; `received` is what Excel passed, with the invocation last. */
  var tableBalancer: ((name: string, received: unknown[]) => Promise<unknown[][]>) | undefined;
}

const NOT_LOADED = "Table Balancer did not load completely. Check the connection, then close and reopen the workbook.";

for (const { name } of SIGNATURES)
  CustomFunctions.associate(name, async (...received: unknown[]) => {
    if (!globalThis.tableBalancer) throw new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, NOT_LOADED);
    return globalThis.tableBalancer(name, received);
  });
