import { createHash } from "node:crypto";
import { asc, eq } from "drizzle-orm";
import { z } from "zod";
import { approvals, people } from "@/db/schema/access";
import type { LogLine } from "@/db/schema/releases";
import { countWording, listWording } from "@/lib/engine/model/wording";
import { may } from "../../core/actor";
import { recordAudit } from "../../core/audit";
import { describeMoment, now } from "../../core/environment";
import { refuse } from "../../core/result";
import { canonicalJson } from "../../core/same-json";
import { defineService, type Caller } from "../../core/service";
import { defineSetting } from "../../core/settings";
import { planGeneration, requireAsReviewed, scopeSchema, type Plan } from "./plan";

const settingSchema = z.object({ required: z.boolean().default(false) });

export const approvalSetting = defineSetting("approval", settingSchema);

export const saveApprovalSetting = defineService(
  "administer",
  settingSchema,
  (caller, setting): null => {
    const publishers = caller.db
      .select()
      .from(people)
      .all()
      .filter((person) => may(person, "generate"));

    if (setting.required && publishers.length < 2)
      refuse(
        "INVALID_VALUE",
        "",
        "This takes two people who are publishers or admins. Add them first.",
      );

    approvalSetting.write(
      caller,
      setting,
      `${setting.required ? "Required" : "Stopped requiring"} a second person's approval`,
    );
    return null;
  },
);

// A proposal names all that decides what goes live, so any later edit or release voids its approvals.

export function proposalToGenerate({ draft, live, items }: Plan): string {
  const digest = createHash("sha256")
    .update(canonicalJson([...items.keys()].sort()))
    .digest("hex");
  return `revision ${draft.revision} over ${live.release.number}: ${digest}`;
}

export function proposalToRestore(release: number, live: number): string {
  return `release ${release} over ${live}`;
}

export interface Approval {
  by: string;
  at: string;
  isOwn: boolean;
}

/** Absent if releases need no approval. */
export function approvalsOf({ db, actor }: Caller, proposal: string): Approval[] | undefined {
  if (!approvalSetting.read(db).required) return undefined;

  return db
    .select({ by: people.name, at: approvals.at, email: approvals.email })
    .from(approvals)
    .innerJoin(people, eq(people.email, approvals.email))
    .where(eq(approvals.proposal, proposal))
    .orderBy(asc(approvals.id))
    .all()
    .map(({ by, at, email }) => ({ by, at: describeMoment(at), isOwn: email === actor.id }));
}

/** Refuses what lacks a second person's approval, and otherwise says whose it has. */
export function requireApproval(caller: Caller, proposal: string): LogLine[] {
  const others = approvalsOf(caller, proposal)?.filter(({ isOwn }) => !isOwn);
  if (!others) return [];

  if (others.length === 0)
    refuse(
      "NOT_APPROVED",
      "",
      "A second person must approve this first, under Review and Generate.",
    );

  return [
    {
      level: "info",
      text: `Approved by ${listWording(others.map(({ by }) => by))}.`,
      approvals: others.map(({ by, at }) => `${by}, ${at}`),
    },
  ];
}

export function approve(caller: Caller, proposal: string, what: string): null {
  const { db, actor } = caller;
  const given =
    approvalsOf(caller, proposal) ?? refuse("INVALID_VALUE", "", "Releases need no approval.");
  if (!db.select().from(people).where(eq(people.email, actor.id)).get())
    refuse("FORBIDDEN", "", "Only a person with an account can approve.");
  if (given.some(({ isOwn }) => isOwn)) return null;

  db.insert(approvals).values({ proposal, email: actor.id, at: now() }).run();
  recordAudit(caller, { subject: "approval", summary: `Approved ${what}` });
  return null;
}

const changesSchema = z.object({
  scope: scopeSchema.default({}),
  revision: z.int(),
  release: z.int(),
});

export const approveChanges = defineService("generate", changesSchema, (caller, input): null => {
  const plan = planGeneration(caller, input.scope);
  requireAsReviewed(plan, input);

  const count = countWording(plan.changes.length + plan.takenAlong.length, "change");
  return approve(
    caller,
    proposalToGenerate(plan),
    `${count} to release ${input.release} (${plan.scopeName})`,
  );
});
