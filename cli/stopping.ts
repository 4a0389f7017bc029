// `stop` touches a file that running servers watch. A recorded process id could since have become another program's.
import { mkdirSync, watchFile, writeFileSync } from "node:fs";
import * as path from "node:path";
import { home } from "./tools";

const marker = (): string => path.join(home(), "stopped");

export function exitWhenStopped(): void {
  watchFile(marker(), { interval: 500, persistent: false }, ({ mtimeMs }) => mtimeMs > 0 && process.exit(0));
}

export function stopServers(): void {
  mkdirSync(home(), { recursive: true });
  writeFileSync(marker(), new Date().toISOString());
}
