import { onReady, onResults } from "../../formulas/invocations";
import { setSwitches, switches } from "../../switches";
import type { HostObject } from "../members";

const internal = { kind: "AddinInternalService", NotifyActionHandlerReady(): void {} };

const customFunctions = {
  kind: "CustomFunctionsService",
  _SetOsfControlContainerReadyForCustomFunctions: onReady,
  SetInvocationArrayResults: onResults,
};

const appRuntime = {
  kind: "AppRuntimeService",
  GetAppRuntimeState: (): string => (switches.paneVisible ? "Visible" : "Background"),
  SetAppRuntimeState: (state: string): void => setSwitches({ paneVisible: state === "Visible" }),
};

/** The objects that office.js asks for by name, outside the workbook. */
export const services: Record<string, HostObject | undefined> = {
  "Microsoft.InternalService.AddinInternalService": internal,
  "Microsoft.ExcelServices.CustomFunctions": customFunctions,
  "Microsoft.AppRuntime.AppRuntimeService": appRuntime,
};
