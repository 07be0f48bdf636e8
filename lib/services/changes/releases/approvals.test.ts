import { expect, test } from "vitest";
import { newCaller, refusal, valueOf } from "@/lib/testing/app";
import { importText } from "@/lib/testing/files";
import { addPerson, changePerson } from "../../administration/access/save-person";
import { removeSample } from "../../administration/sample-company/remove-sample";
import { saveCondition } from "../../defaulting/conditions";
import { getStatus } from "../../setup/status";
import { approveChanges, saveApprovalSetting } from "./approvals";
import { generateRelease } from "./generate-release";
import { approveRestore, restoreRelease } from "./restore-release";

async function team() {
  const admin = await newCaller();

  async function publisher(name) {
    const email = `${name}@example.com`;
    valueOf(await addPerson(admin, { email, name, role: "publisher" }));
    return { ...admin, actor: { id: email, name, role: "publisher" } };
  }

  const ines = await publisher("ines");
  expect(refusal(saveApprovalSetting(admin, { required: true }))).toEqual(["INVALID_VALUE"]);

  const omar = await publisher("omar");
  valueOf(saveApprovalSetting(admin, { required: true }));

  return { admin, ines, omar };
}

function edit(caller, name, entity = "HEADER") {
  valueOf(
    saveCondition(caller, {
      entity,
      name,
      tests: [{ group: 1, attribute: "FOB", operator: "isEmpty" }],
    }),
  );
}

const approve = (caller, scope?) =>
  valueOf(approveChanges(caller, { ...getStatus(caller), scope }));

test("one's own approval is not enough, and an approval serves for one release", async () => {
  const { ines, omar } = await team();
  edit(ines, "First");
  expect(refusal(generateRelease(ines, {}))).toEqual(["NOT_APPROVED"]);

  approve(omar);
  expect(refusal(generateRelease(omar, {}))).toEqual(["NOT_APPROVED"]);
  expect(valueOf(generateRelease(ines, {})).log).toContainEqual({
    level: "info",
    text: "Approved by omar.",
    approvals: [expect.stringMatching(/^omar, \d/)],
  });

  edit(ines, "Second");
  expect(refusal(generateRelease(ines, {}))).toEqual(["NOT_APPROVED"]);
});

test("any later edit voids it, a price included, and so does the loss of the role", async () => {
  const { admin, ines, omar } = await team();
  edit(ines, "First");

  for (const voiding of [
    () => edit(ines, "Second"),
    () => importText(ines, "Item,Price\nAS54999,1", { as: "price-lines:CORPORATE" }),
    () => changePerson(admin, { email: omar.actor.id, role: "analyst" }),
  ]) {
    approve(omar);
    await voiding();
    expect(refusal(generateRelease(ines, {}))).toEqual(["NOT_APPROVED"]);
  }
});

test("it covers what was reviewed, and nothing else", async () => {
  const { ines, omar } = await team();
  edit(ines, "First");

  const reviewed = getStatus(omar);
  edit(ines, "Second", "LINE");
  expect(refusal(approveChanges(omar, reviewed))).toEqual(["CONFLICT"]);

  approve(omar, { entity: "HEADER" });
  expect(refusal(generateRelease(ines, {}))).toEqual(["NOT_APPROVED"]);
  expect(valueOf(generateRelease(ines, { scope: { entity: "HEADER" } })).release).toBe(2);
});

test("no other way to a release gets around it", async () => {
  const { admin, ines, omar } = await team();
  edit(ines, "First");
  approve(omar);
  valueOf(generateRelease(ines, {}));

  expect(refusal(removeSample(admin, {}))).toEqual(["NOT_APPROVED"]);
  expect(refusal(restoreRelease(ines, { release: 1, live: 2 }))).toEqual(["NOT_APPROVED"]);

  valueOf(approveRestore(omar, { release: 1, live: 2 }));
  expect(valueOf(restoreRelease(ines, { release: 1, live: 2 }))).toEqual({ release: 3 });
});
