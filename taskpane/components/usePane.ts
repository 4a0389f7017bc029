import { useSyncExternalStore } from "react";
import { current, type State, subscribe } from "../actions/store";

/** A part of the pane's state. The component is drawn again only when that part changes. */
export const usePane = <T>(part: (state: State) => T): T => useSyncExternalStore(subscribe, () => part(current()));

export const useDecimalMark = (): string => usePane((state) => state.decimalMark);

export const useIsBusy = (): boolean => usePane((state) => state.work !== null);
