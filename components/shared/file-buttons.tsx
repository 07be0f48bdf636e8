"use client";

import { Upload } from "lucide-react";
import type { ReactNode } from "react";
import { DownloadButton, LinkButton } from "../ui/button";
import { exportHref, importHref } from "./file-links";
import { useMay } from "./session/visitor";

/**
 * Import and export, on the screen of what they are for. `kind` is the code of that kind of file.
 * An export is whole, whatever the screen's filters, so that it can be imported again.
 */
export function FileButtons({ kind, noun = "" }: { kind: string; noun?: string }): ReactNode {
  return (
    <>
      {useMay() && (
        <LinkButton icon={Upload} href={importHref(kind)}>
          Import {noun}
        </LinkButton>
      )}
      <DownloadButton href={exportHref(kind)}>Export all {noun}</DownloadButton>
    </>
  );
}
