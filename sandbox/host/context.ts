import { switches, type Theme } from "../switches";
import { settings } from "./objects/settings";
import { declaredSets } from "./requirements";

const THEMES: Record<Theme, Record<string, number>> = {
  light: {
    bodyBackgroundColor: 0xffffff,
    bodyForegroundColor: 0x242424,
    controlBackgroundColor: 0xffffff,
    controlForegroundColor: 0x242424,
  },
  dark: {
    bodyBackgroundColor: 0x262626,
    bodyForegroundColor: 0xf0f0f0,
    controlBackgroundColor: 0x363636,
    controlForegroundColor: 0xf0f0f0,
  },
};

const EXCEL = 1;
const WRITABLE = 0;
const OPENED = 2;
const DISPLAY = { hidden: 1, taskpane: 2 };

/** `Office.context.document.settings` is the workbook's settings, each as JSON text. */
const documentSettings = {
  Read(keys: string[], values: string[]): void {
    keys.push(...settings.keys());
    values.push(...settings.values());
  },
  Write(keys: string[], values: string[]): void {
    settings.clear();
    keys.forEach((key, i) => settings.set(key, values[i]));
  },
};

/** What office.js asks of its host as it starts. */
export function createContext(): object {
  // office.js caches the settings under this id, so a new one makes each load of the pane read them again.
  const instanceId = `${Date.now()}-${Math.random()}`;
  return {
    GetAppType: () => EXCEL,
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => (switches.decimalSeparator === "," ? "de-DE" : "en-US"),
    GetSolutionRef: () => "table-balancer",
    GetInstanceId: () => instanceId,
    GetDocUrl: () => "Sandbox.xlsx",
    GetAppCapabilities: () => WRITABLE,
    GetActivationMode: () => OPENED,
    GetControlIntegrationLevel: () => 0,
    GetInitialDisplayMode: () => (switches.paneVisible ? DISPLAY.taskpane : DISPLAY.hidden),
    GetOfficeThemeInfo: () => JSON.stringify(THEMES[switches.theme]),
    GetSupportedMatrix: () => JSON.stringify(declaredSets()),
    GetSettings: () => documentSettings,
  };
}
