"use client";

import { CircleHelp } from "lucide-react";
import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { LinkButton } from "../ui/button";
import { HELP_TOPICS } from "./help-topics";

/** In a tab of its own, so that the manual can stand beside unsaved work. */
export function HelpLink(): ReactNode {
  const [path, view] = [usePathname(), useSearchParams().get("view")];
  const topic = HELP_TOPICS[`${path}?view=${view}`] ?? HELP_TOPICS[path];
  if (!topic) return null;

  return (
    <LinkButton href={`/manual?page=${topic}`} target="_blank" variant="ghost" icon={CircleHelp}>
      Help
    </LinkButton>
  );
}
