import { Upload } from "lucide-react";
import type { ReactNode } from "react";
import { hrefOf } from "../shell/links";
import { DownloadButton, LinkButton } from "../ui/button";

export function exportHref(
  what: string,
  more: { format?: string; template?: boolean } = {},
): string {
  return hrefOf("/api/ui/export", { what, ...more });
}

export function importHref(as: string): string {
  return hrefOf("/data", { view: "import", as });
}

/** Import and export, on the screen of what they are for. `kind` is the code of that kind of file. */
export function FileButtons({ kind, noun = "" }: { kind: string; noun?: string }): ReactNode {
  return (
    <>
      <LinkButton icon={Upload} href={importHref(kind)}>
        Import {noun}
      </LinkButton>
      <DownloadButton href={exportHref(kind)}>Export {noun}</DownloadButton>
    </>
  );
}
