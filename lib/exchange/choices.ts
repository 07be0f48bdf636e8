// How a file may have been saved: each value of an option, with its name on screen.

export const ENCODINGS = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16, big-endian",
  "utf-32le": "UTF-32",
  "utf-32be": "UTF-32, big-endian",
  "windows-1252": "Western European (Windows-1252)",
  "windows-1250": "Central European (Windows-1250)",
  "windows-1251": "Cyrillic (Windows-1251)",
  "windows-1253": "Greek (Windows-1253)",
  "windows-1254": "Turkish (Windows-1254)",
  "windows-1255": "Hebrew (Windows-1255)",
  "windows-1256": "Arabic (Windows-1256)",
  "windows-1257": "Baltic (Windows-1257)",
  "windows-874": "Thai (Windows-874)",
  shift_jis: "Japanese (Shift JIS)",
  gb18030: "Simplified Chinese (GB 18030)",
  big5: "Traditional Chinese (Big5)",
  "euc-kr": "Korean (EUC-KR)",
  macintosh: "Western European (Mac)",
  cp850: "Western European (DOS)",
};

export const SEPARATORS = {
  tab: "Tab",
  semicolon: "Semicolon",
  pipe: "Vertical bar",
  comma: "Comma",
};
export const DATE_ORDERS = { dmy: "Day first", mdy: "Month first" };
export const DECIMAL_MARKS = { point: "Decimal point", comma: "Decimal comma" };

export type Separator = keyof typeof SEPARATORS;
export type DateOrder = keyof typeof DATE_ORDERS;
export type DecimalMark = keyof typeof DECIMAL_MARKS;
