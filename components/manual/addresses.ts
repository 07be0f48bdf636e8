import { hrefOf } from "@/lib/href";

export const CONTENTS = "README";

/** Where the app serves what a page of the manual links to. In the page it is a path between files. */
export function addressOf(page: string, link: string): string {
  const { origin, pathname, hash } = new URL(link, `http://package/docs/${page}.md`);
  if (origin !== "http://package") return link;

  const [, name, ending] = /^\/docs\/(.+)\.(md|png)$/.exec(pathname) ?? [];

  if (ending === "md") return hrefOf("/manual", { page: name }) + hash;
  if (ending === "png") return hrefOf("/api/ui/picture", { name });
  return pathname.replace(/^\/public/, "");
}
