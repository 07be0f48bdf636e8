"use client";

import { FileUp, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import { LIMITS } from "@/lib/exchange/limits";
import type { OfferedKind } from "@/lib/services/imports/kinds";
import { exportHref } from "../../../shared/file-links";
import { useMay } from "../../../shared/session/visitor";
import { Button, DownloadButton } from "../../../ui/button";
import { cn } from "../../../ui/cn";
import { Field } from "../../../ui/field";
import type { Option } from "../../../ui/option-list";
import { Panel } from "../../../ui/panel";
import { Picker } from "../../../ui/picker";
import { NewObjectDialog } from "./new-field-dialog";
import type { ImportSession } from "./use-import";

export function kindOptions(kinds: OfferedKind[]): Option[] {
  return kinds.map(({ code, name, group }) => ({ value: code, label: name, group }));
}

function DropZone({
  name,
  disabled,
  onChoose,
}: {
  name?: string;
  disabled?: boolean;
  onChoose: (file: File) => void;
}): ReactNode {
  const [isOver, setOver] = useState(false);

  return (
    <label
      className={cn(
        "relative flex min-h-28 flex-col items-center justify-center gap-0.5 rounded-md border border-dashed border-edge p-3 text-center hover:bg-canvas has-focus-visible:outline-2 has-focus-visible:outline-accent",
        isOver && "border-accent bg-accent-soft",
      )}
    >
      <FileUp className="mb-1 size-5 text-muted" />
      <span className="font-medium">{name ?? "Choose a file, or drop it here"}</span>
      <span className="text-xs text-muted">
        {name
          ? "Choose it again after a change, or choose another"
          : `CSV, Excel (.xlsx, .xls), .ods or JSON, up to ${LIMITS.megabytes} MB and ${countWording(LIMITS.rows, "row")}`}
      </span>

      {/* It covers the zone, so the browser itself takes the drop. */}
      <input
        type="file"
        aria-label="File"
        title=""
        disabled={disabled}
        className="absolute inset-0 size-full cursor-pointer opacity-0"
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onChange={({ target }) => {
          const [file] = target.files ?? [];

          setOver(false);
          if (file) onChoose(file);

          // Cleared, as choosing the same file again would otherwise fire no change event.
          target.value = "";
        }}
      />
    </label>
  );
}

export function FilePanel({ session }: { session: ImportSession }): ReactNode {
  const { kinds, file, options, report, readAs } = session;
  const [isAdding, setAdding] = useState(false);
  const mayAdd = useMay("administer") && report?.file && !report.committed;
  const kind = kinds.find(({ code }) => code === (options.as ?? report?.kind?.code));

  return (
    <Panel title="File">
      <div className="grid grid-cols-2 gap-5 p-4">
        <DropZone
          name={file?.name}
          disabled={session.isCommitting}
          onChoose={(chosen) => void session.choose(chosen)}
        />

        <div className="space-y-2">
          <Field label="The file holds" hint={kind?.help}>
            <Picker
              value={kind?.code}
              options={kindOptions(kinds)}
              placeholder="Tell by its headings"
              disabled={session.isCommitting}
              fallbackText={options.newObject && `${options.newObject} (new)`}
              onChange={(as) => readAs({ as })}
              onClear={(options.as ?? options.newObject) ? () => readAs({}) : undefined}
            />
          </Field>

          <div className="flex flex-wrap gap-2">
            {kind && !kind.formats.includes("json") && (
              <DownloadButton href={exportHref(kind.code, { template: true, format: "xlsx" })}>
                Excel template
              </DownloadButton>
            )}
            {kind && !kind.formats.includes("json") && (
              <DownloadButton href={exportHref(kind.code, { template: true, format: "csv" })}>
                CSV template
              </DownloadButton>
            )}
            {kind?.sample && (
              <DownloadButton href={`/samples/${kind.sample}`}>Sample</DownloadButton>
            )}
            {mayAdd && (!kind || kind.group === "Records") && (
              <Button icon={Plus} disabled={session.isCommitting} onClick={() => setAdding(true)}>
                New object
              </Button>
            )}
          </div>

          {isAdding && (
            <NewObjectDialog
              fileName={file?.name ?? ""}
              onDone={(newObject) => readAs({ newObject })}
              onClose={() => setAdding(false)}
            />
          )}
        </div>
      </div>
    </Panel>
  );
}
