"use client";

import NextLink from "next/link";
import { useState, type ComponentProps, type ReactNode } from "react";

/**
 * Prefetches its page once it is pointed at. Next's own link does so as soon as it is in sight,
 * which makes every page cost the server dozens of requests.
 */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  const [isWanted, setWanted] = useState(false);

  return (
    <NextLink prefetch={isWanted ? null : false} onMouseEnter={() => setWanted(true)} {...props} />
  );
}
