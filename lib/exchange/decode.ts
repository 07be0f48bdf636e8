import { isUtf8 } from "node:buffer";
import chardet from "chardet";
import iconv from "iconv-lite";
import { quote } from "@/lib/engine/model/values";
import { ENCODINGS } from "./choices";
import { FileError, Question } from "./errors";

export interface Decoded {
  text: string;
  encoding: string;
  /** Given if the file does not say how it is encoded, so that the choice is not a silent one. */
  doubt?: string;
}

const WESTERN = "windows-1252";

// The mark of UTF-32 starts like that of UTF-16, so it goes first.
const BYTE_ORDER_MARKS = {
  "utf-32le": "fffe0000",
  "utf-32be": "0000feff",
  "utf-8": "efbbbf",
  "utf-16le": "fffe",
  "utf-16be": "feff",
};

/** chardet's names for what Windows saves as one of its own code pages. */
const AS_WINDOWS: Record<string, string> = {
  "iso-8859-1": WESTERN,
  "iso-8859-2": "windows-1250",
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
  "iso-8859-9": "windows-1254",
};

const SURE_ENOUGH = 50;

/** What Western text does not have: a run of accents, or a symbol in the middle of a word. */
const NOT_WESTERN =
  /[^\0-\x7F\u00A0]{4}|\p{L}[¡-©«¬¯±²³¶¸¹»-¿×÷†‡ˆ‰‹›‚„˜]\p{L}|\p{Ll}[ŠŒŽŸÀ-Þ]\p{Ll}|[\uFFFD\x80-\x9F]/u;

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  return Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => start.startsWith(mark))?.[0];
}

/** Without its mark, UTF-16 still shows in the zero beside each plain letter. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 400);
  const zeros = (parity: number): number =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length;

  if (zeros(1) > start.length / 6 && zeros(0) < zeros(1) / 4) return "utf-16le";
  return zeros(0) > start.length / 6 && zeros(1) < zeros(0) / 4 ? "utf-16be" : undefined;
}

/** The first words that are not plain ASCII, as only those tell one code page from another. */
function tellingWords(bytes: Buffer): Buffer[] {
  const words: Buffer[] = [];

  for (const [word] of bytes.toString("latin1").matchAll(/[A-Za-z\x80-\xFF]+/g)) {
    if (/[\x80-\xFF]/.test(word)) words.push(Buffer.from(`${word.slice(0, 40)} `, "latin1"));
    if (words.length === 2000) break;
  }

  return words;
}

function decodeCodePage(bytes: Buffer): Decoded {
  const words = tellingWords(bytes);
  const sample = Buffer.concat(words);
  const example = (encoding: string): string =>
    quote(iconv.decode(Buffer.concat(words.slice(0, 3)), encoding).trim());

  if (words.filter((word) => isUtf8(word)).length > words.length / 2) {
    const row = bytes.toString().split("\uFFFD", 1)[0]?.split("\n").length;
    throw new FileError(
      `The file is UTF-8, but line ${row} has a character in another encoding. Type it again, and save the file as UTF-8.`,
    );
  }

  const guesses = chardet
    .analyse(sample)
    .map(({ name, confidence }) => ({
      encoding: AS_WINDOWS[name.toLowerCase()] ?? name.toLowerCase(),
      confidence,
    }))
    .filter(({ encoding }) => Object.hasOwn(ENCODINGS, encoding) && !encoding.startsWith("utf"));

  // A short file fools chardet, so it is only asked about what does not read as Western.
  const other = guesses.find(
    (each) => each.encoding !== WESTERN && each.confidence >= SURE_ENOUGH,
  )?.encoding;
  const encoding = NOT_WESTERN.test(iconv.decode(sample, WESTERN)) ? other : WESTERN;

  if (!encoding) {
    const likely = new Set([
      ...guesses.slice(0, 2).map((each) => each.encoding),
      WESTERN,
      "windows-1250",
      "windows-1251",
      "macintosh",
    ]);
    const choices = Object.fromEntries([...likely].map((each) => [each, example(each)]));
    throw new Question(
      "The file is not UTF-8, and does not say which encoding it has. Which of these reads right?",
      "encoding",
      choices,
    );
  }

  const doubt = `The file is not UTF-8, and was read as ${encoding}. If ${example(encoding)} is misspelled, choose another encoding.`;
  return { text: iconv.decode(bytes, encoding), encoding, doubt };
}

function decodeAs(bytes: Buffer, encoding: string): Decoded {
  if (!iconv.encodingExists(encoding)) {
    throw new FileError(
      `There is no encoding ${quote(encoding)}. Try utf-8, utf-16le or windows-1252.`,
    );
  }

  const text = iconv.decode(bytes, encoding);
  const isSound = /^utf-?8$/i.test(encoding)
    ? isUtf8(bytes)
    : /^utf/i.test(encoding) || !text.includes("\uFFFD");
  if (isSound) return { text, encoding };

  const line = text.split("\uFFFD", 1)[0]?.split("\n").length;
  throw new FileError(
    `Line ${line} is not valid ${encoding}. Choose another encoding, or save the file as UTF-8.`,
  );
}

/** What XML or a web page says of itself. Reports say it carelessly, so sound UTF-8 counts for more. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("latin1", 0, 2000);
  const name = /^\s*<[^]*?(?:encoding|charset)=["']?([\w-]+)/i.exec(start)?.[1]?.toLowerCase();
  if (!name || name.startsWith("utf") || isUtf8(bytes)) return undefined;

  return iconv.encodingExists(name) ? (AS_WINDOWS[name] ?? name) : undefined;
}

export function decode(bytes: Buffer, chosen?: string): Decoded {
  const known = chosen ?? markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? declaredEncoding(bytes);
  const isText = (text: string | Buffer): boolean => !text.includes("\0");

  if (known || isText(bytes)) {
    const decoded =
      known || isUtf8(bytes) ? decodeAs(bytes, known ?? "utf-8") : decodeCodePage(bytes);
    if (isText(decoded.text)) return decoded;
  }

  throw new FileError(
    "This is not text, or not in this encoding. Save it as CSV, or as a workbook (.xlsx, .xls or .ods).",
  );
}
