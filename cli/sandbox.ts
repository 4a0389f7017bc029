import * as path from "node:path";
import { serve, type Server } from "./server";
import { toolFolder } from "./tools";

const FROM_CDN = '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script>';
const FROM_PACKAGE = '<script src="../connect.js"></script><script src="../office/office.js"></script>';

/**
 * Serves the sandbox from a build folder such as dist/. The add-in is the one that Excel gets, but for where office.js
 * comes from: its licence allows no copy in a build, so it is read from the installed package.
 */
export function serveSandbox(build: string, port = 0): Promise<Server> {
  const folders = {
    "/addin/": path.join(build, "addin"),
    "/office/": path.join(toolFolder("@microsoft/office-js"), "dist"),
    "/": path.join(build, "sandbox"),
  };
  return serve({ folders, rewritePage: (html) => html.replace(FROM_CDN, FROM_PACKAGE) }, port);
}
