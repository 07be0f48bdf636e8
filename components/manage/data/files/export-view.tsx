"use client";

import type { ReactNode } from "react";
import type { OfferedKind } from "@/lib/services/imports/kinds";
import { exportHref } from "../../../shared/file-links";
import { useUrl } from "../../../shared/session/use-url";
import { DownloadButton } from "../../../ui/button";
import { Field } from "../../../ui/field";
import { Panel } from "../../../ui/panel";
import { Picker } from "../../../ui/picker";
import { kindOptions } from "./file-panel";

const FORMAT_NAMES = { csv: "CSV", xlsx: "Excel", json: "JSON" };

const FEATURED: Record<string, string> = {
  setup:
    "The dictionary, defaulting, pricing and availability of the draft, in a stable order. Keep it in git, or import it into another installation. It holds no records.",
  rules:
    "Every rule, condition and dependency of the draft, by name. Print it, or edit it in bulk and import it again.",
};

function Downloads({
  kind,
  formats = kind.formats,
}: {
  kind: OfferedKind;
  formats?: OfferedKind["formats"];
}): ReactNode {
  return formats.map((format) => (
    <DownloadButton key={format} href={exportHref(kind.code, { format })}>
      Download {FORMAT_NAMES[format]}
    </DownloadButton>
  ));
}

export function ExportView({ kinds }: { kinds: OfferedKind[] }): ReactNode {
  const url = useUrl();

  const others = kinds.filter(
    ({ code, formats }) => !Object.hasOwn(FEATURED, code) && formats.length > 0,
  );
  const chosen = others.find(({ code }) => code === (url.get("what") ?? "CUSTOMER"));

  return (
    <div className="grid grid-cols-2 gap-4">
      {kinds
        .filter(({ code }) => Object.hasOwn(FEATURED, code))
        .map((kind) => (
          <Panel key={kind.code} title={kind.name}>
            <div className="space-y-3 p-4">
              <p className="text-muted">{FEATURED[kind.code]}</p>
              <Downloads kind={kind} formats={kind.formats.slice(0, 1)} />
            </div>
          </Panel>
        ))}

      <Panel title="Records and lists" className="col-span-2">
        <div className="flex flex-wrap items-end gap-2 p-4">
          <Field label="What to export" className="w-72">
            <Picker
              value={chosen?.code}
              options={kindOptions(others)}
              onChange={(what) => url.set({ what })}
            />
          </Field>
          {chosen && <Downloads kind={chosen} />}

          <p className="w-full text-xs text-muted">
            To edit a file in Excel, take the Excel one: opening a CSV file there drops the leading
            zeros of its keys.
          </p>
        </div>
      </Panel>
    </div>
  );
}
