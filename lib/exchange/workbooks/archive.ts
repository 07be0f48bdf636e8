import yauzl, { type Entry } from "yauzl";
import { FileError } from "../errors";
import { LIMITS, MEGABYTE } from "../limits";

const MOST_PARTS = 2000;

/** What holds cells, their texts and their formats. Pictures and the like are never unpacked. */
const NEEDED =
  /^(content\.xml|xl\/(_rels\/workbook\.xml\.rels|(?!calcChain)[^/]+\.xml|worksheets\/[^/]+\.xml))$/;

export interface Archive {
  has: (name: string) => boolean;
  /** A part's text, in pieces. Each part is given once, so that no workbook multiplies its size. */
  take(name: string): AsyncIterable<string>;
}

/** Sizes are checked before any part is unpacked, and yauzl stops one that is larger than it said. */
export async function openArchive(bytes: Buffer): Promise<Archive> {
  const zip = await yauzl.fromBufferPromise(bytes, { lazyEntries: true });
  if (zip.entryCount > MOST_PARTS)
    throw new FileError("This workbook has too many parts. Copy the sheet into a new one.");

  const entries = new Map<string, Entry>();
  for await (const entry of zip.eachEntry()) {
    if (NEEDED.test(entry.fileName)) entries.set(entry.fileName, entry);
  }

  const size = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  if (size > LIMITS.unpackedMegabytes * MEGABYTE) {
    throw new FileError(
      `This workbook unpacks to ${Math.ceil(size / MEGABYTE).toLocaleString("en")} MB, and the limit is ${LIMITS.unpackedMegabytes} MB. Save the sheet as CSV, or split it.`,
    );
  }

  return {
    has: (name) => entries.has(name),

    async *take(name) {
      const entry = entries.get(name);
      if (!entry) throw new Error(`The part ${name} is missing.`);
      entries.delete(name);

      yield* (await zip.openReadStreamPromise(entry)).setEncoding("utf8");
    },
  };
}
