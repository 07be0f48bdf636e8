"use client";

import type { ReactNode } from "react";
import { Segmented } from "../../ui/toggles";
import { useUrl } from "./use-url";

/** Which of a screen's views the URL asks for, and the control that switches between them. */
export function useTabs<View extends string>(
  views: Record<View, string>,
  first: NoInfer<View>,
  label = "View",
): [View, ReactNode] {
  const url = useUrl();
  const wanted = url.get("view") ?? "";
  const view = Object.hasOwn(views, wanted) ? (wanted as View) : first;

  return [
    view,
    <Segmented
      key="tabs"
      label={label}
      value={view}
      options={views}
      onChange={(next) => url.open({ view: next })}
    />,
  ];
}
