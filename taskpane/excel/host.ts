import { batch } from "./batch";

export const supports = (version: string): boolean => Office.context.requirements.isSetSupported("ExcelApi", version);

export const isOnTheWeb = (): boolean => Office.context.platform === Office.PlatformType.OfficeOnline;

/** Excel's own decimal mark, which the user may have set apart from the system's. */
export async function decimalMark(): Promise<string> {
  if (!supports("1.11")) return (1.5).toLocaleString().charAt(1);
  return batch(async (context) => {
    const application = context.application.load("decimalSeparator");
    await context.sync();
    return application.decimalSeparator;
  }, true);
}

/** Whether Office's theme is dark; null where Office does not say. */
export function hasDarkTheme(): boolean | null {
  const channels = Office.context.officeTheme?.bodyBackgroundColor?.match(/[0-9a-f]{2}/gi);
  return channels?.length === 3 ? parseInt(channels[1], 16) < 128 : null;
}
