import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import * as path from "node:path";
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type LaunchOptions,
} from "playwright-core";
import { packagedChromium } from "./packaged";
import { ROOT } from "./site";

const INSTALL = ["node_modules/playwright-core/cli.js", "install", "chromium-headless-shell"];

/** Stops the browser's own traffic too, which a context's routes do not see. */
const LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";

function installed(): LaunchOptions[] {
  if (process.platform === "win32") return [{ channel: "msedge" }, { channel: "chrome" }];
  if (process.platform === "darwin") return [{ channel: "chrome" }, { channel: "msedge" }];
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return ["chromium", "google-chrome"]
    .flatMap((name) => folders.map((folder) => path.join(folder, name)).find(existsSync) ?? [])
    .map((executablePath) => ({ executablePath }));
}

function downloaded(): LaunchOptions {
  execFileSync(process.execPath, INSTALL, { cwd: ROOT, stdio: "pipe", timeout: 100_000 });
  return {};
}

/** A browser that is asked for by name is the only one tried, so that a test never runs in another unnoticed. */
function candidates(): (() => LaunchOptions)[] {
  const executablePath = process.env.BROWSER_PATH;
  if (executablePath) return [() => ({ executablePath })];
  const isPackaged = process.platform === "linux" && process.arch === "x64";
  return [...installed().map((options) => () => options), ...(isPackaged ? [packagedChromium] : []), downloaded];
}

export async function launchBrowser(): Promise<Browser> {
  const failures = [];
  for (const candidate of candidates()) {
    try {
      return await chromium.launch({ ...candidate(), args: [LOOPBACK_ONLY] });
    } catch (error) {
      failures.push((error as Error).message.split("\n")[0]);
    }
  }
  throw new Error(
    `No browser would start. Run "node ${INSTALL.join(" ")}", or set BROWSER_PATH to a Chrome, Edge or Chromium.\n` +
      failures.join("\n"),
  );
}

export interface WatchedContext {
  readonly context: BrowserContext;
  /** Every request for an address that is not loopback. Each was blocked. */
  readonly outsideRequests: string[];
  /** Every uncaught error. */
  readonly pageErrors: string[];
}

export async function newWatchedContext(
  browser: Browser,
  options: BrowserContextOptions = {},
): Promise<WatchedContext> {
  const context = await browser.newContext({
    viewport: { width: 1366, height: 768 },
    locale: "en-US",
    // A click waits until its control has stopped moving.
    reducedMotion: "reduce",
    ...options,
  });
  const watched: WatchedContext = { context, outsideRequests: [], pageErrors: [] };
  context.setDefaultTimeout(60_000);
  context.on("weberror", (event) => watched.pageErrors.push(event.error().stack || event.error().message));
  await context.route(
    ({ protocol, hostname }) => /^(http|ws)/.test(protocol) && !["127.0.0.1", "localhost"].includes(hostname),
    (route) => {
      watched.outsideRequests.push(route.request().url());
      return route.abort();
    },
  );
  return watched;
}
