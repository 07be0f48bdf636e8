"use client";

import { useEffect } from "react";

/** The browser looks for the address's heading only once, which may be before the page has streamed in. */
export function GoToHeading(): null {
  useEffect(() => {
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }, []);

  return null;
}
