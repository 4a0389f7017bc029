import { spawn } from "node:child_process";
import * as path from "node:path";
import { serve, type Server } from "./server";
import { toolFolder } from "./tools";

const USUAL_PORT = 3100;
const FROM_CDN = '<script src="https://officeapis.public.onecdn.static.microsoft/1/office.js"></script>';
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

/** Failure is passed over, since the address has been printed. */
function openBrowser(url: string): void {
  const openers: Record<string, string> = { win32: "explorer", darwin: "open" };
  spawn(openers[process.platform] ?? "xdg-open", [url], { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}

export async function startSandbox(build: string, port: number | undefined, open: boolean): Promise<void> {
  const { url } = await (port === undefined
    ? serveSandbox(build, USUAL_PORT).catch(() => serveSandbox(build))
    : serveSandbox(build, port));
  console.log(`Sandbox: ${url}`);
  if (open) openBrowser(url);
}
