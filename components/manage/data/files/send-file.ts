import { hrefOf } from "@/lib/href";
import type { ImportInput } from "@/lib/services/imports/options";
import type { ImportReport, Progress } from "@/lib/services/imports/report";
import type { WorkerMessage } from "@/lib/server/threads/worker";

/** A file as it was when it was chosen, so that what is imported is what was reviewed. */
export interface ChosenFile {
  name: string;
  content: Blob;
}

async function* linesOf(body: ReadableStream<BufferSource>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";

  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    const lines = (rest + next.value).split("\n");
    rest = lines.pop() ?? "";
    yield* lines;
  }
}

/** The server keeps nothing between a check and the import, so the file goes along each time. */
export async function sendFile(
  file: ChosenFile,
  options: ImportInput,
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<ImportReport> {
  const response = await fetch(
    hrefOf("/api/ui/import", { options: JSON.stringify({ ...options, fileName: file.name }) }),
    {
      method: "POST",
      headers: { "content-type": "application/octet-stream" },
      body: file.content,
      signal,
    },
  );
  if (!response.ok || !response.body) throw new Error(`The import answered ${response.status}.`);

  for await (const line of linesOf(response.body)) {
    const message = JSON.parse(line) as WorkerMessage<ImportReport>;
    if ("done" in message) return message.done;

    onProgress(message.progress);
  }

  throw new Error("The import ended without a report.");
}

export function saveFile(name: string, content: BlobPart): void {
  const link = document.createElement("a");

  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}
