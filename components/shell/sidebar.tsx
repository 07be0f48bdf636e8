"use client";

import Image from "next/image";
import { usePathname, useSearchParams } from "next/navigation";
import { useEffect, useRef, type ReactNode } from "react";
import { hrefOf } from "@/lib/href";
import { useMay } from "../shared/session/visitor";
import { LinkButton } from "../ui/button";
import { Link } from "../ui/link";
import { Jump } from "./jump";
import { NAVIGATION } from "./navigation";
import { ThemeSwitch } from "./theme-switch";

export function Sidebar(): ReactNode {
  const isAdmin = useMay("administer");
  const current = usePathname();
  const menu = useRef<HTMLElement>(null);
  const entity = useSearchParams().get("entity") ?? undefined;

  useEffect(() => {
    menu.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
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

      <nav
        ref={menu}
        aria-label="Screens"
        className="-mx-2.5 flex-1 space-y-3 overflow-y-auto px-2.5 py-1 short:space-y-0"
      >
        {NAVIGATION.map(({ heading, screens }) => (
          <div key={heading ?? ""}>
            {heading && (
              <p className="px-2 pb-1 text-xs font-medium text-muted short:pb-0">{heading}</p>
            )}

            <ul aria-label={heading}>
              {screens.map(({ path, name, icon: Icon, byEntity }) => (
                <li key={path}>
                  <Link
                    href={hrefOf(path, byEntity ? { entity } : {})}
                    aria-current={path === current ? "page" : undefined}
                    className="flex h-6.5 items-center gap-2 rounded-md pl-2 whitespace-nowrap hover:bg-line/60 aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent short:h-6"
                  >
                    <Icon className="opacity-70" />
                    {name}
                  </Link>
                </li>
              ))}
            </ul>
          </div>
        ))}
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
