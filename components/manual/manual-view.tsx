import type { ReactNode } from "react";
import Markdown, { type Components } from "react-markdown";
import rehypeSlug from "rehype-slug";
import remarkGfm from "remark-gfm";
import { Page } from "../shell/page";
import { Link } from "../ui/link";
import { addressOf } from "./addresses";
import { GoToHeading } from "./go-to-heading";

const PARTS: Components = {
  a: ({ href = "", children }) =>
    href.startsWith("/manual") ? (
      <Link href={href}>{children}</Link>
    ) : (
      <a href={href}>{children}</a>
    ),

  // What can scroll sideways must be reachable by keyboard.
  pre: ({ children }) => <pre tabIndex={0}>{children}</pre>,
};

export function ManualView({ page, markdown }: { page: string; markdown: string }): ReactNode {
  const [, title = "", text] = /^# (.*)\n([^]*)/.exec(markdown) ?? [];

  return (
    <Page title={title}>
      <article className="manual">
        <Markdown
          remarkPlugins={[remarkGfm]}
          rehypePlugins={[rehypeSlug]}
          urlTransform={(link) => addressOf(page, link)}
          components={PARTS}
        >
          {text}
        </Markdown>
      </article>
      <GoToHeading />
    </Page>
  );
}
