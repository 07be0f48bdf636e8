import { GeistMono } from "geist/font/mono";
import { GeistSans } from "geist/font/sans";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Providers } from "@/components/shell/providers";
import { Sidebar } from "@/components/shell/sidebar";
import { currentCaller } from "@/lib/services/core/current-caller";
import { getStatus } from "@/lib/services/releases/queries";
import "./globals.css";

// Every page reads the database, so none is rendered at build time.
export const dynamic = "force-dynamic";

export const metadata: Metadata = {
  title: { default: "Orderwright", template: "%s · Orderwright" },
  description: "Set up, try and publish the rules that complete a quote or order.",
};

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const status = getStatus(await currentCaller());

  return (
    // The theme's class is put on this element before React starts.
    <html
      lang="en"
      className={`${GeistSans.variable} ${GeistMono.variable}`}
      suppressHydrationWarning
    >
      <body>
        <a
          href="#content"
          className="z-50 rounded-md bg-surface shadow-float not-focus:sr-only focus:fixed focus:top-2 focus:left-2 focus:px-3 focus:py-2"
        >
          Skip to content
        </a>

        <Providers status={status}>
          <div className="flex min-w-240">
            <Sidebar />
            <main id="content" className="min-w-0 flex-1">
              {children}
            </main>
          </div>
        </Providers>
      </body>
    </html>
  );
}
