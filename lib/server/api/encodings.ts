import { gunzipSync } from "node:zlib";
import { quote } from "@/lib/engine/model/values";
import { refuse } from "@/lib/services/core/result";

const GZIP = /^(x-)?gzip$/;

/** Some clients name their character set here, by mistake. */
const PLAIN = /^(identity|utf-?8|)$/;

function listIn(header: string): string[] {
  return header
    .toLowerCase()
    .split(",")
    .map((each) => each.trim());
}

/** Reads a Content-Encoding, and refuses one that cannot be undone. */
export function isGzipped(header: string): boolean {
  const encoding = listIn(header)
    .filter((each) => !PLAIN.test(each))
    .join();

  if (encoding && !GZIP.test(encoding))
    refuse(
      "UNKNOWN_ENCODING",
      "Content-Encoding",
      `Send the body as it is or with gzip, not with ${quote(header)}.`,
    );

  return encoding !== "";
}

/** Stops, and gives nothing, once there is more than `mostBytes`. */
export function inflate(bytes: Uint8Array, mostBytes: number): Buffer | undefined {
  try {
    return gunzipSync(bytes, { maxOutputLength: mostBytes });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") return undefined;
    refuse("INVALID_VALUE", "Content-Encoding", "The body is not gzip, or is cut off.");
  }
}

/** Reads an Accept-Encoding, in which a weight of 0 means no. */
export function acceptsGzip(header = ""): boolean {
  return listIn(header).some((entry) => {
    const [name = "", weight = "q=1"] = entry.replace(/\s/g, "").split(";");
    return GZIP.test(name) && Number(weight.slice("q=".length)) > 0;
  });
}
