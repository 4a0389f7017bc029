import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";
import type * as Debugging from "office-addin-debugging";
import type * as Certificates from "office-addin-dev-certs";
import { DEVELOPMENT_PORT, manifestFor } from "./manifest";
import { serve, type Server } from "./server";
import { home, loadTool } from "./tools";
import { removeFromExcel } from "./unregister";

/** Excel keeps a link to this file, so it lives outside the build. Other projects remove add-ins by file name. */
const sideloaded = (): string => path.resolve(home(), "table-balancer.xml");

export function hasExcel(): boolean {
  if (process.platform === "win32")
    return spawnSync("reg", ["query", "HKCR\\Excel.Application\\CLSID"], { stdio: "ignore" }).status === 0;
  const inApplications = (root: string): boolean => existsSync(path.join(root, "Applications", "Microsoft Excel.app"));
  return process.platform === "darwin" && ["/", homedir()].some(inApplications);
}

/** Serves the add-in over https, registers it with Excel and opens a workbook that uses it. */
export async function startInExcel(addin: string, port = DEVELOPMENT_PORT): Promise<Server> {
  const { startDebugging, AppType } = loadTool<typeof Debugging>("office-addin-debugging");
  const tls = await loadTool<typeof Certificates>("office-addin-dev-certs").getHttpsServerOptions();
  // Excel on the web fetches functions.json from its own origin.
  const server = await serve({ folders: { "/": addin }, tls, headers: { "Access-Control-Allow-Origin": "*" } }, port);
  mkdirSync(home(), { recursive: true });
  writeFileSync(sideloaded(), manifestFor(readFileSync(path.join(addin, "manifest.xml"), "utf8"), server.url));
  console.log(`Add-in: ${server.url}`);
  try {
    // An earlier version used another file name, and a Mac would keep both.
    removeFromExcel();
    await startDebugging(sideloaded(), { appType: AppType.Desktop, enableDebugging: false, enableLiveReload: false });
  } catch (error) {
    console.error(`${(error as Error).message}\nThe add-in is still being served. Load ${sideloaded()} by hand.`);
  }
  return server;
}
