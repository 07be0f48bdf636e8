import { GeistMono } from "geist/font/mono";
import { GeistSans } from "geist/font/sans";
import { headers } from "next/headers";
import { ThemeProvider } from "next-themes";
import type { ReactNode } from "react";
import { Frame } from "@/components/shell/frame";
import { Providers } from "@/components/shell/providers";
import { currentCaller } from "@/lib/actions/current-caller";
import { visitorOf } from "@/lib/services/administration/access/queries";
import { may } from "@/lib/services/core/actor";
import { getStatus } from "@/lib/services/setup/status";
import "./globals.css";

// Every page reads the database, so none is rendered at build time.
export const dynamic = "force-dynamic";

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const caller = await currentCaller();
  const nonce = (await headers()).get("x-nonce") ?? undefined;

  return (
    // The theme's class is put on this element before React starts.
    <html
      lang="en"
      className={`${GeistSans.variable} ${GeistMono.variable}`}
      suppressHydrationWarning
    >
      {/* Not metadata, which Next takes out and puts back at each navigation. */}
      <head>
        <link rel="icon" href="/icon.svg" type="image/svg+xml" />
      </head>
      <body>
        <ThemeProvider attribute="class" disableTransitionOnChange nonce={nonce}>
          {may(caller.actor, "read") ? (
            <Providers status={getStatus(caller)} visitor={visitorOf(caller)}>
              <Frame>{children}</Frame>
            </Providers>
          ) : (
            children
          )}
        </ThemeProvider>
      </body>
    </html>
  );
}
