import type { Area } from "../model/area";
import { batch, rangeAt } from "./batch";
import { areaNamed } from "./ranges";

/** The add-in's settings in this workbook. */
export const readSettings = (): Promise<{ key: string; value: unknown }[]> =>
  batch(async (context) => {
    const settings = context.workbook.settings.load("items/key, items/value");
    await context.sync();
    return settings.items.map(({ key, value }) => ({ key, value }));
  }, true);

/** Adds hidden names, which Excel keeps pointing at their cells, and then the setting that refers to them. */
export const store = (key: string, value: string, names: ReadonlyMap<string, Area>): Promise<void> =>
  batch(async (context) => {
    for (const [name, area] of names) context.workbook.names.add(name, rangeAt(context, area)).visible = false;
    context.workbook.settings.add(key, value);
    await context.sync();
  });

/** Removes a setting and its names, as far as they exist. */
export const discard = (key: string, names: readonly string[]): Promise<void> =>
  batch(async (context) => {
    const { workbook } = context;
    const items = [
      workbook.settings.getItemOrNullObject(key),
      ...names.map((name) => workbook.names.getItemOrNullObject(name)),
    ];
    await context.sync();
    for (const item of items) if (!item.isNullObject) item.delete();
    await context.sync();
  });

export const findName = (name: string): Promise<Area | null> => batch((context) => areaNamed(context, name));
