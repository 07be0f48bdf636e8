import { existsSync, readdirSync, readFileSync } from "node:fs";
import { slug } from "github-slugger";
import { expect, test } from "vitest";
import { manualPage, manualPicture } from "@/lib/services/administration/manual";
import { HELP_TOPICS } from "../shell/help-topics";
import { NAVIGATION, PUBLISHING } from "../shell/navigation";
import { addressOf, CONTENTS } from "./addresses";

const PAGES = readdirSync("docs", { recursive: true })
  .filter((file) => file.endsWith(".md"))
  .map((file) => file.slice(0, -3));

const linksIn = (markdown) => [...markdown.matchAll(/\]\(([^)]+)\)/g)].map(([, link]) => link);

function isServed(address) {
  const { pathname, searchParams, hash } = new URL(address, "http://app");

  if (pathname === "/api/ui/picture") return manualPicture(searchParams.get("name")) !== undefined;
  if (pathname !== "/manual") return existsSync(`public${pathname}`);

  const headings = manualPage(searchParams.get("page"))?.match(/(?<=^#+ ).*/gm) ?? [];
  return headings.some((heading) => !hash || hash === `#${slug(heading)}`);
}

test.each(PAGES)("each link of %s leads to something that the app serves", (page) => {
  expect(linksIn(manualPage(page)).filter((link) => !isServed(addressOf(page, link)))).toEqual([]);
});

test("so does each link of the README into the manual", () => {
  const links = linksIn(readFileSync("README.md", "utf8")).filter((link) =>
    link.startsWith("docs/"),
  );

  expect(links.length).toBeGreaterThan(0);
  expect(links.filter((link) => !isServed(addressOf(CONTENTS, `../${link}`)))).toEqual([]);
});

test("the contents list every page", () => {
  const listed = linksIn(manualPage(CONTENTS));
  expect(PAGES.filter((page) => !listed.includes(`${page}.md`))).toEqual([CONTENTS]);
});

test("every screen has its part of the manual", () => {
  const screens = [...NAVIGATION.flatMap((group) => group.screens), PUBLISHING];

  expect(screens.filter(({ path }) => !HELP_TOPICS[path])).toEqual([]);
  expect(Object.values(HELP_TOPICS).filter((topic) => !isServed(`/manual?page=${topic}`))).toEqual(
    [],
  );
});

test("no name leads out of the manual", () => {
  expect(["../README", "analyst/../../README", "/etc/hosts"].filter(manualPage)).toEqual([]);
});
