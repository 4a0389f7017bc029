// Microsoft's `stopDebugging` is not used. On a Mac it deletes every add-in whose manifest has the same file name, and
// everywhere it ends the process, and clears the settings, that any other add-in project recorded.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";
import { ADDIN_ID, idOf } from "./manifest";

const MAC_FOLDER = "Library/Containers/com.microsoft.Excel/Data/Documents/wef";
const WINDOWS_KEY = "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer";

/** Whether a file is this add-in's manifest for a server on this machine, and not that of a deployed site. */
function isServedFromHere(file: string): boolean {
  try {
    const manifest = readFileSync(file, "utf8");
    return idOf(manifest) === ADDIN_ID && /"https:\/\/localhost:\d+\/functions\.json"/.test(manifest);
  } catch {
    return false;
  }
}

function unregisterOnMac(): void {
  const folder = path.join(homedir(), MAC_FOLDER);
  const files = existsSync(folder) ? readdirSync(folder).map((name) => path.join(folder, name)) : [];
  for (const file of files.filter(isServedFromHere)) rmSync(file);
}

/** The registration is a value named by the add-in's id, and its debugging settings are a key of that name. */
function unregisterOnWindows(): void {
  for (const entry of [[WINDOWS_KEY, "/v", ADDIN_ID], [`${WINDOWS_KEY}\\${ADDIN_ID}`]]) {
    const succeeds = (...args: string[]): boolean => spawnSync("reg", args, { stdio: "ignore" }).status === 0;
    if (succeeds("query", ...entry) && !succeeds("delete", ...entry, "/f"))
      throw new Error(`The add-in could not be taken out of Excel. Delete ${ADDIN_ID} under ${WINDOWS_KEY} by hand.`);
  }
}

/** Takes this add-in out of Excel. It is known by its id, whichever version registered it under whichever file name. */
export function removeFromExcel(): void {
  if (process.platform === "darwin") unregisterOnMac();
  if (process.platform === "win32") unregisterOnWindows();
}
