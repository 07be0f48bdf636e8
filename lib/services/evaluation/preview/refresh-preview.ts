import { createHash } from "node:crypto";
import { z } from "zod";
import { defineService } from "../../core/service";
import { previewSchema } from "./request";
import { previewOf, type Preview } from "./run-preview";

/** A preview less the lines that the browser holds already, which are most of a long document. */
export interface PreviewUpdate extends Omit<Preview, "lines"> {
  lines: (Preview["lines"][number] | null)[];
  /** For each line, a text that changes when the line does. */
  tags: string[];
}

const refreshSchema = previewSchema.extend({ heldTags: z.array(z.string()).default([]) });

export type RefreshRequest = z.input<typeof refreshSchema>;

export const refreshPreview = defineService(
  "read",
  refreshSchema,
  (caller, { heldTags, ...request }): PreviewUpdate => {
    const preview = previewOf(caller, request);
    const tags = preview.lines.map((line) =>
      createHash("sha256").update(JSON.stringify(line)).digest("base64url"),
    );

    return {
      ...preview,
      lines: preview.lines.map((line, index) => (tags[index] === heldTags[index] ? null : line)),
      tags,
    };
  },
);
