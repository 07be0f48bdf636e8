import yauzl, { type Entry } from "yauzl";
import { FileError } from "./errors";
import { LIMITS, MEGABYTE } from "./limits";

const MOST_PARTS = 2000;

/** What holds cells, their texts and their formats. Pictures and the like are never unpacked. */
const NEEDED = /^xl\/(_rels\/workbook\.xml\.rels|[^/]+\.xml|worksheets\/[^/]+\.xml)$/;

/**
 * The parts of a workbook, one at a time. Their sizes are checked before any is unpacked, and yauzl
 * stops one that turns out to be larger than it said.
 */
export async function* unpackWorkbook(
  bytes: Buffer,
): AsyncGenerator<[name: string, content: Buffer]> {
  const archive = await yauzl.fromBufferPromise(bytes, { lazyEntries: true });
  if (archive.entryCount > MOST_PARTS)
    throw new FileError("This workbook has too many parts. Copy the sheet into a new one.");

  const entries: Entry[] = [];
  for await (const entry of archive.eachEntry()) {
    if (NEEDED.test(entry.fileName) && entry.fileName !== "xl/calcChain.xml") entries.push(entry);
  }

  if (!entries.some(({ fileName }) => fileName === "xl/workbook.xml")) {
    throw new FileError("This is not an Excel workbook. Save it as .xlsx, or as CSV.");
  }

  const size = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  if (size > LIMITS.unpackedMegabytes * MEGABYTE) {
    throw new FileError(
      `This workbook unpacks to ${Math.ceil(size / MEGABYTE).toLocaleString("en")} MB, and the limit is ${LIMITS.unpackedMegabytes} MB. Save the sheet as CSV, or split it.`,
    );
  }

  for (const entry of entries) {
    const content = Buffer.alloc(entry.uncompressedSize);
    let filled = 0;

    for await (const chunk of await archive.openReadStreamPromise(entry))
      filled += (chunk as Buffer).copy(content, filled);
    yield [entry.fileName, content];
  }
}
