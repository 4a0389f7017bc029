interface CodePage {
  readonly encoding: string;
  readonly label: string;
  /** What the detector may call it. */
  readonly alias?: string;
  readonly isLatin?: boolean;
}

/** What a text file that is not Unicode can be read as. */
export const CODE_PAGES: CodePage[] = [
  { encoding: "windows-1252", label: "Western European", isLatin: true },
  { encoding: "windows-1250", label: "Central European", isLatin: true },
  { encoding: "windows-1254", label: "Turkish", isLatin: true },
  { encoding: "windows-1257", label: "Baltic", isLatin: true },
  { encoding: "windows-1258", label: "Vietnamese", isLatin: true },
  { encoding: "macintosh", label: "Western European (Mac)", isLatin: true },
  { encoding: "windows-1251", label: "Cyrillic" },
  { encoding: "windows-1253", label: "Greek", alias: "iso-8859-7" },
  { encoding: "windows-1255", label: "Hebrew", alias: "iso-8859-8" },
  { encoding: "windows-1256", label: "Arabic" },
  { encoding: "windows-874", label: "Thai" },
  { encoding: "shift_jis", label: "Japanese" },
  { encoding: "gb18030", label: "Simplified Chinese" },
  { encoding: "big5", label: "Traditional Chinese" },
  { encoding: "euc-kr", label: "Korean" },
];
