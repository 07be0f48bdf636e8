import { describe, expect, test } from "vitest";
import { apiKeys, credentials } from "@/db/schema/access";
import { signIn } from "@/lib/testing/api";
import { emptyCaller, refusal, valueOf } from "@/lib/testing/app";
import { LOCAL_ACTOR, STRANGER } from "../../core/actor";
import { recentActivity } from "../../core/audit";
import { createKey, revokeKey } from "./api-keys";
import { identify } from "./identify";
import { getAccessScreen } from "./queries";
import { addFirstAdmin, addPerson, changePerson, removePerson } from "./save-person";

const PASSWORD = "a long walk by the quay";
const INES = { email: "ines@example.com", name: "Ines", newPassword: PASSWORD };

describe("people", () => {
  test("the first account ends open access, and there is only one first", async () => {
    const caller = await emptyCaller();
    expect(await identify(caller.db, new Headers())).toBe(LOCAL_ACTOR);

    const both = await Promise.all([
      addFirstAdmin(caller, INES),
      addFirstAdmin(caller, { ...INES, email: "omar@example.com" }),
    ]);

    expect(both.map(refusal).filter(Boolean)).toEqual([["CONFLICT"]]);
    expect(await identify(caller.db, new Headers())).toBe(STRANGER);
    expect(JSON.stringify(caller.db.select().from(credentials).all())).not.toContain(PASSWORD);
  });

  test("a change of role holds for a session that is open", async () => {
    const caller = await emptyCaller();
    valueOf(await addFirstAdmin(caller, INES));
    const session = await signIn(caller, "INES@example.com", PASSWORD);

    expect(await identify(caller.db, session)).toEqual({
      id: INES.email,
      name: "Ines",
      role: "admin",
    });

    valueOf(await addPerson(caller, { email: "omar@example.com", role: "admin" }));
    valueOf(changePerson(caller, { email: INES.email, role: "viewer" }));

    expect(await identify(caller.db, session)).toMatchObject({ name: "Ines", role: "viewer" });
  });

  test("the last admin stays, and so does the last account", async () => {
    const caller = await emptyCaller();
    valueOf(await addPerson(caller, { email: "tom@example.com", role: "viewer" }));
    expect(refusal(removePerson(caller, { email: "tom@example.com" }))).toEqual(["IN_USE"]);

    valueOf(await addPerson(caller, { email: INES.email, role: "admin" }));
    expect(refusal(removePerson(caller, INES))).toEqual(["IN_USE"]);
    expect(refusal(changePerson(caller, { ...INES, role: "publisher" }))).toEqual(["IN_USE"]);

    valueOf(changePerson(caller, { email: "tom@example.com", role: "admin" }));
    valueOf(removePerson(caller, INES));
    expect(getAccessScreen(caller).people).toMatchObject([{ email: "tom@example.com" }]);
  });

  test("an address is taken in any letter case, and must be one", async () => {
    const caller = await emptyCaller();
    valueOf(await addFirstAdmin(caller, INES));

    expect(
      refusal(await addPerson(caller, { email: " Ines@Example.com ", role: "viewer" })),
    ).toEqual(["DUPLICATE_NAME email"]);
    expect(refusal(await addPerson(caller, { email: "ines", role: "owner" }))).toEqual([
      "INVALID_VALUE email",
      "INVALID_VALUE role",
    ]);
  });
});

test("a key is stored only as a hash, and works until it is revoked", async () => {
  const caller = await emptyCaller();
  const { key } = valueOf(createKey(caller, { name: "Shop", scopes: ["write-data", "evaluate"] }));
  const headers = new Headers({ authorization: `Bearer ${key}` });

  expect(await identify(caller.db, headers)).toMatchObject({
    name: "Shop (key)",
    scopes: ["evaluate", "write-data"],
  });
  expect(getAccessScreen(caller).keys[0].lastUsedOn).toMatch(/^\d{4}-/);
  expect(
    JSON.stringify([caller.db.select().from(apiKeys).all(), recentActivity(caller.db, 9)]),
  ).not.toContain(key.slice(8));

  expect(refusal(createKey(caller, { name: "shop", scopes: ["commit"] }))).toEqual([
    "DUPLICATE_NAME name",
  ]);
  valueOf(revokeKey(caller, { name: "Shop" }));

  // Not the local user, although there is no account.
  expect(await identify(caller.db, headers)).toBe(STRANGER);
  valueOf(createKey(caller, { name: "Shop", scopes: ["commit"] }));
});
