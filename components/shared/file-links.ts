import { hrefOf } from "@/lib/href";

export function exportHref(
  what: string,
  more: { format?: string; template?: boolean } = {},
): string {
  return hrefOf("/api/ui/export", { what, ...more });
}

export function importHref(as: string): string {
  return hrefOf("/data", { view: "import", as });
}
