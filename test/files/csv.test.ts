import { parseNumber } from "../../sandbox/files/csv/numbers";
import { readCsv } from "../../sandbox/files/csv/read";
import { rowsOf } from "./make";

const open = (data: string | Buffer, choices = {}) => readCsv("trips.csv", Buffer.from(data), choices);
const rows = (data: string | Buffer, choices = {}) => rowsOf(open(data, choices).workbook.sheets[0]);

const TEXT = "Zone,Café\nMünchen,1.5\n";
const ROWS = [
  ["Zone", "Café"],
  ["München", 1.5],
];

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16 with no mark", Buffer.from(TEXT, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(TEXT, "latin1")],
  ["mixed line ends", "Zone,Café\r\nMünchen,1.5\r"],
  ["tabs", "Zone\tCafé\nMünchen\t1.5"],
  ["semicolons and decimal commas", "Zone;Café\nMünchen;1,5"],
  ["commas and quoted decimal commas", 'Zone,Café\nMünchen,"1,5"'],
  ["spaces after the commas", 'Zone, "Café"\nMünchen , 1.5'],
  ["a declared separator", "sep=;\nZone;Café\nMünchen;1.5"],
])("%s gives the same cells", (_, data) => expect(rows(data)).toEqual(ROWS));

test.each([
  ["windows-1250", "a3f3649f", "Łódź"],
  ["windows-1250", "5374f865646fe865736bfd", "Středočeský"],
  ["windows-1254", "49f064fd72", "Iğdır"],
  ["windows-1252", "54726f6d73f82047656ee876652053faf06176ed6b", "Tromsø Genève Súðavík"],
  ["windows-1251", "cceef1eaeee2f1eae0ff20eee1ebe0f1f2fc", "Московская область"],
  ["shift_jis", "937393b9957b8ca7", "都道府県"],
])("%s is recognised, and named as a guess", (encoding, hex, label) => {
  const data = Buffer.concat([Buffer.from(hex, "hex"), Buffer.from(";1\n")]);
  expect(rows(data)).toEqual([[label, 1]]);
  expect(open(data).guesses).toEqual({ encoding });
});

test("a chosen code page overrules the guess", () => {
  expect(rows(Buffer.from("I\xf0d\xfdr,1", "latin1"), { encoding: "windows-1252" })).toEqual([["Iðdýr", 1]]);
});

test("a title, a blank row and a footnote keep their places and do not decide the separator", () => {
  expect(rows("Trips, by zone, 2024\n\n;A;B\nx;1,5;2,5\ny;3,5;1.204,5\nSource: a, b, c")).toEqual([
    ["Trips, by zone, 2024"],
    [],
    [null, "A", "B"],
    ["x", 1.5, 2.5],
    ["y", 3.5, 1204.5],
    ["Source: a, b, c"],
  ]);
});

test("semicolons in the labels of a file with commas are not separators", () => {
  const lines = ["a;b,1,2", "c;d,3,4", "e;f,5,6", "g;h,7,8"];
  expect(rows(["Label,X,Y", ...lines].join("\n")).slice(0, 2)).toEqual([
    ["Label", "X", "Y"],
    ["a;b", 1, 2],
  ]);
});

test("one column of decimal commas is not split", () => {
  expect(rows("Weight\n1,5\n2\n0,25")).toEqual([["Weight"], [1.5], [2], [0.25]]);
});

test("a title above two columns of numbers is not taken for such a column", () => {
  expect(rows("Weights\nA,B\n1,5\n2,6")).toEqual([["Weights"], ["A", "B"], [1, 5], [2, 6]]);
});

test("codes, dates and what looks like a formula stay text", () => {
  const fields = [
    "01",
    "1-2",
    "=1+1",
    "@x",
    "+A1",
    "1E5",
    "1/2",
    "2024-01-02",
    "#N/A",
    "1.2.3",
    "12345678901234567",
    "-",
    "(1)",
  ];
  const { cells } = open(fields.join(",")).workbook.sheets[0];
  expect(cells).toEqual(fields.map((content, column) => ({ row: 0, column, content })));
});

test("a column of codes is text throughout, but numbers under a code are numbers", () => {
  expect(rows("Code,01\n08,11\n09,12\n10,13")).toEqual([
    ["Code", "01"],
    ["08", 11],
    ["09", 12],
    ["10", 13],
  ]);
});

test("a stray byte in UTF-8, and what may be a negative number, are pointed out", () => {
  const data = Buffer.concat([Buffer.from("Größe,65-\nx"), Buffer.from([0xe9])]);
  expect(rows(data)).toEqual([["Größe", "65-"], ["x\ufffd"]]);
  expect(open(data).remarks).toEqual([expect.stringMatching(/damaged.*A2/), expect.stringMatching(/65- in B1/)]);
});

test("quoted fields keep separators, quotation marks and line breaks", () => {
  expect(rows('a,b\n"x, ""y""\nz","1,234.5"')[1]).toEqual(['x, "y"\nz', 1234.5]);
  expect(rows('a\tb\n"Big" town\t1\nc\t2').slice(1)).toEqual([
    ['"Big" town', 1],
    ["c", 2],
  ]);
});

test.each([
  [" 12 ", ".", 12],
  ["−3.5", ".", -3.5],
  ["(1,200.50)", ".", -1200.5],
  ["1 234,5", ",", 1234.5],
  ["1'234.5", ".", 1234.5],
  ["12,34,567", ".", 1234567],
  ["1e-05", ".", 0.00001],
  ["1,5E+03", ",", 1500],
  ["7.1%", ".", 0.071],
  ["-$5", ".", -5],
  ["5,50 €", ",", 5.5],
  ["１２０．５", ".", 120.5],
  ["3,50-", ",", -3.5],
  [".5", ".", 0.5],
  ["0.30000000000000004", ".", 0.1 + 0.2],
  ["1,23", ".", undefined],
  ["1e+999", ".", undefined],
] as const)("%s with the mark %s is %s", (field, mark, value) => expect(parseNumber(field, mark)?.value).toBe(value));

test("numbers that can be read in two ways are pointed out, and the other way can be chosen", () => {
  const text = "a;b\nx;1.234";
  expect([rows(text)[1][1], open(text).guesses]).toEqual([1234, { decimalMark: "," }]);
  expect(rows(text, { decimalMark: "." })[1][1]).toBe(1.234);
  expect(open("a;b\n0.5;1.234").guesses).toEqual({});
});

test.each(
  [
    ['a,b\n1,2\n"x,3\n4,5', /^Line 3 has a quotation mark/],
    [" \n\n", /empty/],
    ["a,b\n\0,1234567890123456789012345678901234567890", /not text/],
    [",".repeat(20_000), /^Line 1 has more fields/],
    [`${"1,".repeat(999)}1\n`.repeat(1001), /more than 1,000,000 cells/],
  ].map(([text, message]) => ({ text: text as string, message })),
)("a file is refused with $message", ({ text, message }) => {
  expect(() => open(text)).toThrow(message);
});
