/** office.js passes this to `onReady` in a shared runtime, though its types leave it out. */
interface StartInfo {
  readonly addin?: { readonly visibilityMode?: string } | null;
}

/**
 * Calls back, perhaps more than once, when the pane is or may be on view. A blank pane is far worse than one loaded
 * early, so only a host that says it is hidden is waited for, and any sign of a person counts as well.
 */
export async function whenShown(show: () => void): Promise<void> {
  const { addin } = (await Office.onReady()) as StartInfo;
  if (addin?.visibilityMode !== "Hidden") return show();
  for (const sign of ["pointermove", "keydown"]) addEventListener(sign, show, { once: true });
  await Office.addin
    .onVisibilityModeChanged(({ visibilityMode }) => visibilityMode === Office.VisibilityMode.taskpane && show())
    .catch(show);
}
