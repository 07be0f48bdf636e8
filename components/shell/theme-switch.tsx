"use client";

import { Monitor, Moon, Sun } from "lucide-react";
import { useTheme } from "next-themes";
import type { ReactNode } from "react";
import { Segmented } from "../ui/toggles";
import { useHydrated } from "../ui/use-hydrated";

const THEMES = {
  light: <Sun role="img" aria-hidden={false} aria-label="Light" />,
  dark: <Moon role="img" aria-hidden={false} aria-label="Dark" />,
  system: <Monitor role="img" aria-hidden={false} aria-label="As the system" />,
};

export function ThemeSwitch(): ReactNode {
  const { theme, setTheme } = useTheme();

  // The server cannot know the theme, so the first render ignores it to match the server's.
  const known = useHydrated() ? theme : undefined;

  return (
    <Segmented<string>
      label="Theme"
      value={known ?? "system"}
      options={THEMES}
      onChange={setTheme}
    />
  );
}
