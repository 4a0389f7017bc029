import { FormulaDataModel, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import enUS from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, greenTheme, LocaleType } from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";

export const BOOK_ID = "workbook";

/** A sheet starts at this size, and grows when something is written or spilled beyond it. */
export const NEW_SHEET = { rowCount: 1000, columnCount: 52 };

const { univer, univerAPI } = createUniver({
  locale: LocaleType.EN_US,
  locales: { [LocaleType.EN_US]: enUS },
  theme: greenTheme,
  presets: [
    UniverSheetsCorePreset({
      container: "grid",
      ribbonType: "simple",
      sheets: { disableForceStringAlert: true },
      disableTextFormatAlert: true,
    }),
  ],
});

export const api = univerAPI;

export const injector = univer.__getInjector();

export const book = api.createWorkbook({
  id: BOOK_ID,
  name: "Sandbox",
  sheetOrder: ["first"],
  sheets: { first: { id: "first", name: "Sheet1", ...NEW_SHEET } },
});

export type Sheet = ReturnType<typeof book.getActiveSheet>;

export const formulaModel = (): FormulaDataModel => injector.get(FormulaDataModel);

/** Changes the grid without a step on its undo stack, as the API does in an Excel that has no undo for add-ins. */
export function mutate(id: string, sheet: Sheet, params: object): void {
  api.syncExecuteCommand(id, { unitId: BOOK_ID, subUnitId: sheet.getSheetId(), ...params });
}

export function onCommand<Params>(
  ids: string[],
  listener: (params: Params, id: string, isLocal: boolean) => void,
): void {
  api.addEvent(api.Event.CommandExecuted, ({ id, params, options }) => {
    if (ids.includes(id)) listener(params as Params, id, Boolean(options?.onlyLocal));
  });
}

/** Resolves once every plugin has started. */
export const started = new Promise<void>((resolve) => {
  api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => {
    if (stage >= api.Enum.LifecycleStages.Rendered) resolve();
  });
});
