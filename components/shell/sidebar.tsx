"use client";

import Image from "next/image";
import { usePathname, useSearchParams } from "next/navigation";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { hrefOf } from "@/lib/href";
import { useMay } from "../shared/session/visitor";
import { LinkButton } from "../ui/button";
import { Link } from "../ui/link";
import { Jump } from "./jump";
import { NAVIGATION, PUBLISHING, type Screen } from "./navigation";
import { ThemeSwitch } from "./theme-switch";

/** The entity that was last in view, also after a screen that shows none. */
function useLastEntity(): string | undefined {
  const shown = useSearchParams().get("entity") ?? undefined;
  const [last, setLast] = useState(shown);

  if (shown && shown !== last) setLast(shown);
  return last;
}

function ScreenLink({ screen, entity }: { screen: Screen; entity?: string }): ReactNode {
  const { path, name, icon: Icon, byEntity } = screen;

  return (
    <Link
      href={hrefOf(path, byEntity ? { entity } : {})}
      aria-current={path === usePathname() ? "page" : undefined}
      className="flex h-6.5 items-center gap-2 rounded-md pl-2 whitespace-nowrap hover:bg-line/60 aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent short:h-6"
    >
      <Icon className="opacity-70" />
      {name}
    </Link>
  );
}

export function Sidebar(): ReactNode {
  const isAdmin = useMay("administer");
  const current = usePathname();
  const menu = useRef<HTMLDivElement>(null);
  const entity = useLastEntity();

  // Not scrollIntoView, which would scroll the page as well.
  useEffect(() => {
    const link = menu.current?.querySelector("[aria-current]")?.getBoundingClientRect();
    const box = menu.current?.getBoundingClientRect();

    if (link && box)
      menu.current?.scrollBy(
        0,
        Math.max(0, link.bottom - box.bottom) + Math.min(0, link.top - box.top),
      );
  }, [current]);

  return (
    <aside
      aria-label="Sidebar"
      className="sticky top-0 flex h-screen w-52 shrink-0 flex-col gap-2 border-r px-2.5 pb-2 print:hidden short:gap-1"
    >
      <p className="-mb-2 flex h-13 shrink-0 items-center gap-2 px-1.5 text-[15px] font-semibold tracking-tight">
        <Image src="/icon.svg" alt="" width={22} height={22} unoptimized loading="eager" />
        Orderwright
      </p>
      <Jump />

      <nav aria-label="Screens" className="-mx-2.5 flex min-h-0 flex-1 flex-col">
        <div ref={menu} className="space-y-3 overflow-y-auto px-2.5 py-1 very-short:space-y-0">
          {NAVIGATION.map(({ heading, screens }) => (
            <div key={heading ?? ""}>
              {heading && (
                <p className="px-2 pb-1 text-xs font-medium text-muted short:pb-0">{heading}</p>
              )}

              <ul aria-label={heading}>
                {screens.map((screen) => (
                  <li key={screen.path}>
                    <ScreenLink screen={screen} entity={entity} />
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </div>

        <div className="border-t px-2.5 pt-1 very-short:shadow-[0_-6px_8px_-6px_rgb(0_0_0/0.25)]">
          <ScreenLink screen={PUBLISHING} />
        </div>
      </nav>

      <div className="flex items-center justify-between">
        <ThemeSwitch />
        {isAdmin && (
          <LinkButton
            href="/settings"
            variant="ghost"
            aria-current={current === "/settings" ? "page" : undefined}
            className="px-2 aria-[current]:bg-accent-soft aria-[current]:text-accent"
          >
            Settings
          </LinkButton>
        )}
      </div>
    </aside>
  );
}
