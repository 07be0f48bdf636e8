"use client";

import { BadgeCheck } from "lucide-react";
import type { ReactNode } from "react";
import { listWording } from "@/lib/engine/model/wording";
import type { Approval } from "@/lib/services/changes/releases/approvals";
import type { Result } from "@/lib/services/core/result";
import { useWrite } from "../../shared/editing/use-write";
import { EditButton } from "../../shared/session/visitor";
import { Notice } from "../../ui/notice";

/** Whether the visitor may go ahead, as far as approval goes. */
export function isApproved(approvals: Approval[] | undefined): boolean {
  return approvals?.some(({ isOwn }) => !isOwn) ?? true;
}

interface ApprovalNoteProps {
  /** Absent if releases need none. */
  approvals?: Approval[];
  /** What the approval allows someone else to do. */
  deed: "generate" | "restore";
  approve: () => Promise<Result<null>>;
}

export function ApprovalNote({ approvals, deed, approve }: ApprovalNoteProps): ReactNode {
  const [write, isWriting] = useWrite();
  if (!approvals) return null;

  const button = (
    <EditButton needs="generate" icon={BadgeCheck} busy={isWriting} onClick={() => write(approve)}>
      Approve
    </EditButton>
  );

  if (approvals.length === 0) {
    return (
      <Notice tone="warn" actions={button}>
        This is not approved. It takes two publishers: one to approve, and the other to {deed}.
      </Notice>
    );
  }

  return (
    <Notice tone="good">
      Approved by{" "}
      {listWording(approvals.map(({ by, at, isOwn }) => `${isOwn ? "you" : by} on ${at}`))}.{" "}
      {!isApproved(approvals) && `Another publisher can now ${deed} it.`}{" "}
      {deed === "generate" && "Any edit to the draft voids this."}
    </Notice>
  );
}
