import { switches } from "../switches";
import { refuse } from "./errors";

export const declaredSets = (): Record<string, string> => ({
  ExcelApi: switches.excelApi,
  CustomFunctions: "1.7",
  CustomFunctionsRuntime: "1.4",
  SharedRuntime: "1.1",
  DelayForCellEdit: "1.1",
});

/** The version of ExcelApi that each member came with, by "range.hasspill". Members of 1.1 are not listed. */
const versions = new Map<string, string>();

/** office.js records the version of every member but does not enforce it, so the host reads its record. */
export async function loadRequirements(): Promise<void> {
  const source = await (await fetch("office/excel-win32-16.01.debug.js")).text();
  for (const [, member, version] of source.matchAll(/NotSupported\("([\w.]+)", _defaultApiSetName, "(1\.\d+)"/g))
    versions.set(member.toLowerCase(), version);
  if (versions.size === 0) throw new Error("office.js no longer says which version each member needs.");
}

const minor = (version: string): number => Number(version.split(".")[1]);

export function checkRequirement(member: string): void {
  const needed = versions.get(member.toLowerCase());
  if (needed && minor(needed) > minor(switches.excelApi))
    refuse("ApiNotFound", `${member} needs ExcelApi ${needed}, and this host has ${switches.excelApi}.`);
}
