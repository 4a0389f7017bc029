import { mkdirSync } from "node:fs";
import * as path from "node:path";
import type { BrowserContext, BrowserContextOptions, Frame, Page } from "playwright-core";
import type { Driver } from "../../../sandbox/driver";
import type { Switches } from "../../../sandbox/switches";
import { launchBrowser, newWatchedContext, type WatchedContext } from "./browser";
import { BUILD, startSite } from "./site";

declare const sandbox: Driver;

/** The methods of sandbox/driver.ts, called from outside the page. */
type Remote = {
  [Name in keyof Driver]: (...args: Parameters<Driver[Name]>) => Promise<Awaited<ReturnType<Driver[Name]>>>;
};

export interface SandboxOptions {
  readonly switches?: Partial<Switches>;
  /** Opens with the worked example, as a visitor sees it, and not with an empty sheet. */
  readonly welcome?: boolean;
  readonly context?: BrowserContextOptions;
  /** Runs before the page loads: for routes and init scripts. */
  readonly prepare?: (context: BrowserContext) => Promise<unknown>;
}

const PANE = 'iframe[title="Table Balancer"]';

/** Arguments and results cross as JSON text, which is many times faster than Playwright's own format. */
async function callDriver(page: Page, name: string, args: unknown[]) {
  const json = await page.evaluate(
    async ([name, args]) =>
      JSON.stringify([await Reflect.apply(sandbox[name as keyof Driver], null, JSON.parse(args))]),
    [name, JSON.stringify(args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1))],
  );
  return JSON.parse(json)[0];
}

export class Sandbox {
  context!: BrowserContext;
  page!: Page;
  outsideRequests!: WatchedContext["outsideRequests"];
  pageErrors!: WatchedContext["pageErrors"];
  private closers: (() => Promise<void>)[] = [];

  /** The workbook and the host, as in sandbox/driver.ts. */
  readonly host = new Proxy({} as Remote, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        callDriver(this.page, name, args),
  });

  async open({ switches = {}, welcome, context, prepare }: SandboxOptions = {}) {
    const site = await startSite();
    this.closers.push(() => site.close());
    const browser = await launchBrowser();
    this.closers.unshift(() => browser.close());
    Object.assign(this, await newWatchedContext(browser, context));
    await prepare?.(this.context);
    this.page = await this.context.newPage();
    const query = new URLSearchParams(Object.entries(switches).map(([name, value]) => [name, String(value)]));
    await this.page.goto(`${site.url}?${query}${welcome ? "" : "&empty"}`);
    await this.ready();
    return this;
  }

  async close() {
    for (const close of this.closers.splice(0)) await close();
  }

  /** The add-in's page, which is the pane and also runs the functions. It stays valid when the pane reloads. */
  get pane(): Frame {
    return this.page.frames().find((frame) => frame.url().includes("/addin/")) as Frame;
  }

  /** Some switches, such as the theme, reload the pane; this waits for that. */
  async setSwitches(switches: Partial<Switches>) {
    await this.host.setSwitches(switches);
    await this.ready();
  }

  /** As if the workbook were closed and opened: cells, names and settings stay. */
  async reloadPane() {
    await this.host.loadPane();
    await this.ready();
  }

  /** Back to one empty sheet and the default switches. The pane keeps its state unless it is reloaded. */
  async reset({ reloadPane = false } = {}) {
    await this.host.reset();
    await this.page.locator(PANE).evaluate((frame) => frame.removeAttribute("style"));
    await (reloadPane ? this.reloadPane() : this.ready());
  }

  async resizePane(width: number, height: number) {
    await this.page
      .locator(PANE)
      .evaluate((frame, size) => Object.assign(frame.style, size), { width: `${width}px`, height: `${height}px` });
  }

  /** Waits until no cell is calculating or #BUSY!. */
  async settle() {
    await this.page.waitForFunction(() => sandbox.isSettled(), null, { polling: 20 });
  }

  /** Types into a cell with the keyboard and presses Enter. */
  async type(address: string, text: string) {
    await this.host.select(address);
    await this.host.focusGrid();
    await this.page.keyboard.type(text[0]);
    await this.page.waitForFunction(() => sandbox.isEditing());
    await this.page.keyboard.insertText(text.slice(1));
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !sandbox.isEditing());
  }

  /** Waits for a cell's formula, and gives all that it spills. */
  async spill(address: string) {
    await this.settle();
    return this.host.read(await this.host.spillAddress(address));
  }

  /** Types a formula and gives its result. */
  async formula(address: string, formula: string) {
    await this.type(address, formula);
    return this.spill(address);
  }

  /** Saves the page, or the pane alone. A bare name goes to screenshots/ in the build folder. */
  async screenshot(name: string, part: "page" | "pane" = "page") {
    const file = path.resolve(BUILD, "screenshots", name.endsWith(".png") ? name : `${name}.png`);
    mkdirSync(path.dirname(file), { recursive: true });
    await (part === "pane" ? this.page.locator(PANE) : this.page).screenshot({ path: file });
    return file;
  }

  private async ready() {
    await this.page
      .waitForFunction(() => typeof sandbox === "object" && sandbox.isReady(), null, { polling: 20 })
      .catch((error) => {
        throw new Error(["The add-in did not start.", ...this.pageErrors].join("\n"), { cause: error });
      });
  }
}
