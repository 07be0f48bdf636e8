"use client";

import { BookOpen, CircleHelp } from "lucide-react";
import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { LinkButton } from "../ui/button";
import { HELP_TOPICS } from "./help-topics";

/** In a tab of its own, so that the manual can stand beside unsaved work. */
export function HelpLink(): ReactNode {
  const [path, params] = [usePathname(), useSearchParams()];

  if (path === "/manual")
    return (
      params.has("page") && (
        <LinkButton href="/manual" variant="ghost" icon={BookOpen}>
          All pages of the manual
        </LinkButton>
      )
    );

  const topic = HELP_TOPICS[`${path}?view=${params.get("view")}`] ?? HELP_TOPICS[path];
  if (!topic) return null;

  return (
    <LinkButton href={`/manual?page=${topic}`} target="_blank" variant="ghost" icon={CircleHelp}>
      Help
    </LinkButton>
  );
}
