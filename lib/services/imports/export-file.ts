import { z } from "zod";
import { writeCsv } from "@/lib/exchange/csv";
import { fitCells } from "@/lib/exchange/long-cells";
import type { Sheet } from "@/lib/exchange/sheet";
import { writeWorkbook } from "@/lib/exchange/workbook";
import { refuse, type Result } from "../core/result";
import { defineService, type Caller } from "../core/service";
import { loadDraft } from "../setup/load-draft";
import { findKind, formatsOf, kindsOf } from "./kinds";
import { exportSetup } from "./kinds/setup";

export const exportSchema = z.object({
  /** The code or name of a kind. */
  what: z.string(),
  format: z.enum(["csv", "xlsx", "json"]).optional(),
  /** Only the headings. */
  template: z.boolean().default(false),
});

export type ExportInput = z.input<typeof exportSchema>;

export interface ExportedFile {
  name: string;
  format: "csv" | "xlsx" | "json";
  content: string | Uint8Array;
}

interface Gathered extends Omit<ExportedFile, "content"> {
  content: string | Sheet[];
}

const gather = defineService(
  "read",
  exportSchema,
  (caller, { what, template, ...asked }): Gathered => {
    const kind = findKind(kindsOf(loadDraft(caller)), what);
    const formats =
      template && !kind.rows && kind.layouts.length > 0
        ? (["csv", "xlsx"] as const)
        : formatsOf(kind);
    const format = formats.find((each) => each === (asked.format ?? each));

    if (!format) {
      refuse(
        "NOT_AVAILABLE",
        "format",
        formats.length > 0
          ? `${kind.name} comes as ${formats.join(" or ")}.`
          : `${kind.name} can be imported, but not exported.`,
      );
    }

    const name = `${kind.code.toLowerCase().replace(/[^a-z0-9]+/g, "-")}${template ? "-template" : ""}.${format}`;
    if (format === "json") return { name, format, content: exportSetup(caller) };

    const rows = (!template && kind.rows?.(caller)) || [];
    const whole = template ? undefined : kind.wholeTable?.(caller);

    const content = kind.layouts.slice(0, kind.wholeTable && 1).map((layout, index) => ({
      name: layout.name,
      rows: fitCells(
        whole ?? [layout.columns.map((column) => column.name), ...(rows[index] ?? [])],
      ),
    }));

    return { name, format, content };
  },
);

/** What `importFile` reads back without a change. A CSV file holds the first sheet only. */
export async function exportFile(
  caller: Caller,
  input: ExportInput,
): Promise<Result<ExportedFile>> {
  const result = gather(caller, input);
  if (!result.ok) return result;

  const { content, ...file } = result.value;
  if (typeof content === "string") return { ok: true, value: { ...file, content } };

  return {
    ok: true,
    value: {
      ...file,
      content:
        file.format === "xlsx" ? await writeWorkbook(content) : writeCsv(content[0]?.rows ?? []),
    },
  };
}
