import {
  button,
  chooseFromMenu,
  dialog,
  eachView,
  enter,
  expectNotLive,
  goTo,
  input,
  pick,
  ready,
  visit,
} from "./support/analyst";
import { expectAccessible } from "./support/accessible";
import { builtPaths } from "./support/built-app";
import { become, choosePassword, emailOf, member, PASSWORD, signIn } from "./support/team";
import { expect, test } from "./support/test";

test.use({ refusals: [[400, 401], { scope: "test" }] });

const heading = (page) => page.getByRole("heading", { level: 1 });

async function signOut(page, name) {
  await page.getByRole("button", { name }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(heading(page)).toHaveText("Sign in");
}

async function editDraft(page, sequence) {
  await visit(page, "/attributes?entity=HEADER");
  await enter(page, "Defaulting Sequence of FOB", sequence);
  await expect(page.getByText("Saved to the draft")).toBeVisible();
}

test("one person turns sign-in on, adds a colleague and makes a key", async ({ page, server }) => {
  await visit(page, "/settings");
  await button(page, "Make the first account").click();
  await input(page, "Name").fill("Ines Varga");
  await input(page, "Email").fill(emailOf("ines"));
  await choosePassword(page, "short");
  await button(page, "Make it and sign in").click();
  await expect(dialog(page)).toContainText("Choose a password of 12 characters or more.");
  await expectAccessible(page);

  await choosePassword(page);
  await button(page, "Make it and sign in").click();
  await expect(page.getByRole("button", { name: "Ines Varga Admin" })).toBeVisible();
  await ready(page);

  await chooseFromMenu(page, "Actions for Ines Varga", "Edit");
  await pick(page, "Role", "Viewer");
  await button(page, "Save").click();
  await expect(dialog(page)).toContainText("is the last admin");

  await visit(page, "/settings");
  await button(page, "Add a person").click();
  await input(page, "Name").fill("Tom Ashby");
  await input(page, "Email").fill("Tom@Example.com");
  await button(page, "Save").click();
  const oneTime = await input(page, "One-time password").inputValue();
  await button(page, "Done").click();
  await expectAccessible(page);

  await page.getByRole("radio", { name: "API Keys" }).click();
  await button(page, "New key").click();
  await input(page, "Name").fill("Web shop");
  await page.getByLabel(/^Write data/).check();
  await expectAccessible(page);
  await button(page, "Make the key").click();
  const key = await input(page, "API key").inputValue();

  const feed = () =>
    fetch(`${server.url}/api/v1/records/CUSTOMER`, {
      method: "POST",
      headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
      body: JSON.stringify({ records: [{ key: "NEW", name: "Newcomer" }] }),
    });

  expect((await feed()).status).toBe(200);
  await visit(page, "/settings?view=keys");
  expect(await page.content()).not.toContain(key);

  await button(page, "Revoke Web shop").click();
  await button(page, "Revoke").click();
  await expect(page.getByRole("cell", { name: "Revoked" })).toBeVisible();
  expect((await feed()).status).toBe(401);

  await signOut(page, "Ines Varga Admin");
  await page.goto("/changes?view=audit");
  await signIn(page, "tom", "not the password");
  await expect(page.getByText("do not match")).toBeVisible();
  await expectAccessible(page);

  await signIn(page, "tom", oneTime);
  await choosePassword(page, oneTime);
  await button(page, "Save and continue").click();
  await expect(page.getByText("other than the old one")).toBeVisible();
  await choosePassword(page);
  await button(page, "Save and continue").click();

  const log = page.getByRole("table", { name: "Audit log" });
  await expect(
    log.getByRole("row", { name: "Ines Varga Added tom@example.com as analyst" }),
  ).toBeVisible();
  await expect(log.getByRole("row", { name: "Web shop (key)" })).toBeVisible();
});

test(
  "a release waits for a second person, and a later edit voids their approval",
  { tag: "@sweep" },
  async ({ page, server }) => {
    const [ines, omar, tom] = [
      await member(server, "ines", "admin"),
      await member(server, "omar", "publisher"),
      await member(server, "tom", "analyst"),
    ];
    const generate = page.getByRole("button", { name: /^Generate \d/ });

    async function review(who) {
      await become(page, server, who);
      await visit(page, "/changes");
    }

    await become(page, server, ines);
    await visit(page, "/settings?view=approval");
    await page.getByRole("switch").click();
    await expect(page.getByRole("switch")).toBeChecked();

    await become(page, server, tom);
    await editDraft(page, "5");
    await goTo(page, "Review and Generate");
    await expect(page.getByText("A publisher makes these changes live.")).toBeVisible();
    await expect(generate.or(button(page, "Approve"))).toHaveCount(0);

    await review(omar);
    await button(page, "Approve").click();
    await expect(page.getByText("Another publisher can now generate it.")).toBeVisible();
    await expect(generate).toBeDisabled();
    await expectAccessible(page);

    await editDraft(page, "6");
    await review(ines);
    await expect(page.getByText("This is not approved.")).toBeVisible();
    expect(server.run("generate")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("must approve"),
    });

    await button(page, "Approve").click();
    await expect(page.getByText("Approved by you")).toBeVisible();
    await review(omar);
    await generate.click();
    await expectNotLive(page, 0);
    await expect(page.getByRole("list", { name: "Log" }).first()).toContainText(
      "Approved by ines.",
    );
  },
);

test("an edit outlasts the end of its session", async ({ page, server }) => {
  await become(page, server, await member(server, "tom", "analyst"));
  await visit(page, "/functions?view=sequences");
  await button(page, "New sequence").click();
  await input(page, "Name").fill("Invoices");

  await page.context().clearCookies();
  await button(page, "Save").click();
  await expect(dialog(page)).toContainText("You are signed out.");

  const other = await page.context().newPage();
  await other.goto("/sign-in?next=//elsewhere.invalid/");
  await signIn(other, "tom", PASSWORD);
  await expect(other).toHaveURL(`${server.url}/`);

  await button(page, "Save").click();
  await expect(page.getByRole("cell", { name: "Invoices", exact: true })).toBeVisible();
});

const WRITES =
  /^(New|Add\b|Save|Delete|Remove|Copy$|Copy to|Discard|Import|Generate|Approve|Restore|Accept|Purge|Unlink|Book$|Reorder|Actions for|Scenario actions|Link )/;

test(
  "no screen offers a viewer anything that writes",
  { tag: "@sweep" },
  async ({ page, server }) => {
    test.setTimeout(240_000);
    await become(page, server, await member(server, "admin"));
    await editDraft(page, "5");
    await become(page, server, await member(server, "viewer"));

    // What is entered in a preview or an inquiry is never stored.
    const paths = builtPaths("page").filter(
      (path) => !["/preview", "/availability", "/sign-in"].includes(path),
    );

    for (const path of paths) {
      await eachView(page, path, async () => {
        const main = page.getByRole("main");
        const offered = main
          .getByRole("button", { name: WRITES, disabled: false })
          .filter({ hasNot: page.locator("span") })
          .or(main.getByRole("link", { name: /^Import\b/ }))
          .or(main.getByRole("switch", { disabled: false }))
          .or(
            main.getByRole("textbox", {
              name: /^(Name|Precedence|Defaulting Sequence)/,
              disabled: false,
            }),
          );

        expect
          .soft(
            await offered.evaluateAll((all) =>
              all.map((each) => each.ariaLabel ?? each.textContent),
            ),
            page.url(),
          )
          .toEqual([]);
      });
    }

    await visit(page, "/data");
    await button(page, "Harbor Tools").click();
    await expect(input(dialog(page), "Name")).toBeDisabled();
    await expect(button(page, "Save")).toHaveCount(0);
    await expectAccessible(page);
  },
);
