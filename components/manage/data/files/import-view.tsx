"use client";

import type { ReactNode } from "react";
import type { OfferedKind } from "@/lib/services/imports/kinds";
import { useUrl } from "../../../shared/session/use-url";
import { cn } from "../../../ui/cn";
import { Notice } from "../../../ui/notice";
import { FilePanel } from "./file-panel";
import { ReadingPanel } from "./reading-panel";
import { ResultPanel } from "./result-panel";
import { useImport } from "./use-import";

export function ImportView({ kinds }: { kinds: OfferedKind[] }): ReactNode {
  const asked = useUrl().get("as");
  const session = useImport(kinds, kinds.find(({ code }) => code === asked)?.code);
  const { file, report, error } = session;

  const isReading = report && !report.committed;

  return (
    <>
      <FilePanel session={session} />
      {!file && error && <Notice tone="bad">{error}</Notice>}

      {file && (
        <div className={cn("grid items-start gap-4", isReading && "xl:grid-cols-[3fr_2fr]")}>
          <ResultPanel session={session} />
          {isReading && <ReadingPanel report={report} session={session} />}
        </div>
      )}
    </>
  );
}
