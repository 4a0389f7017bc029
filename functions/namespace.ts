/** What comes before a function's name and a dot in this deployment; "" when names are bare. */
export const NAMESPACE: string =
  globalThis.document?.querySelector<HTMLMetaElement>('meta[name="formula-namespace"]')?.content ?? "";
