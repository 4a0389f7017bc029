import { analyse } from "chardet";
import { otherFormat } from "../limits";
import { CODE_PAGES } from "./code-pages";

const SAMPLE_BYTES = 65_536;

/** By its byte-order mark, or else by the zero byte that UTF-16 puts beside each digit and separator. */
function markedEncoding(bytes: Uint8Array): string | null {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe && third === 0 && fourth === 0) throw otherFormat("text in UTF-32");
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.max(even, odd) < sample.length / 20) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

function strictly(bytes: Uint8Array, encoding: string): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** By what letters such as ł, ą, č, ı and ş look like in words that are read as Western. */
function latinCodePage(western: string): string {
  if (/\p{L}[³¹¿¾]\p{L}|[£¥¯¼]\p{Ll}{2}|øí|è[aeíý]|[dmntv]ì\p{L}/u.test(western)) return "windows-1250";
  return /[ýþðÝÞ]/.test(western) && !/[áíóúæø]/.test(western) ? "windows-1254" : "windows-1252";
}

/**
 * Statistics tell alphabets apart, but not the Latin code pages in a file with a few accents. Those files are taken to
 * be Western unless that makes nonsense.
 */
function guessCodePage(bytes: Uint8Array): string {
  const western = new TextDecoder("windows-1252").decode(bytes);
  const words = (western.match(/[A-Za-z]*[^\0-\x7f][^\0-@]*/g) ?? []).slice(0, 2000);
  const foreign = words.filter((word) => /[^\0-\x7f]{3}/.test(word));
  if (foreign.length * 4 <= words.length) return latinCodePage(words.join(" "));
  const start = bytes.findIndex((byte) => byte > 0x7f);
  const found = analyse(bytes.subarray(start, start + SAMPLE_BYTES)).flatMap(({ name }) => {
    const page = CODE_PAGES.find(({ encoding, alias }) => [encoding, alias].includes(name.toLowerCase()));
    return page && !page.isLatin && strictly(bytes, page.encoding) !== null ? page.encoding : [];
  });
  return found[0] ?? "windows-1251";
}

/** The text, if nearly all of its accents are sound UTF-8. A code page hardly ever makes one by chance. */
function mostlyUtf8(bytes: Uint8Array): string | null {
  const text = new TextDecoder().decode(bytes);
  const [sound, broken] = [/[^\0-\x7f\ufffd]/g, /\ufffd/g].map((kind) => text.match(kind)?.length ?? 0);
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return hasMark || sound >= 2 * broken ? text : null;
}

/** A file's text, and the code page that was used if the file is not Unicode. */
export function decode(bytes: Uint8Array, chosen?: string): { text: string; codePage?: string } {
  const marked = markedEncoding(bytes);
  const unicode = strictly(bytes, marked ?? "utf-8") ?? (marked ? null : mostlyUtf8(bytes));
  const codePage = unicode === null && !marked ? (chosen ?? guessCodePage(bytes)) : undefined;
  const text = codePage ? new TextDecoder(codePage).decode(bytes) : unicode;
  if (text === null || text.includes("\0")) throw otherFormat("not text, or it is damaged");
  // DOS programs end a file with Ctrl+Z.
  return { text: text.endsWith("\x1a") ? text.slice(0, -1) : text, codePage };
}
