"use client";

import { Wrench } from "lucide-react";
import type { ReactNode } from "react";
import { applyFixAction } from "@/lib/actions/setup";
import type { FindingView } from "@/lib/services/changes/checks/findings";
import { EditButton } from "../session/visitor";
import { useWrite } from "./use-write";

export function FixButton({ finding: { key, text, fix } }: { finding: FindingView }): ReactNode {
  const [write, isWriting] = useWrite();
  if (!fix) return null;

  return (
    <EditButton
      icon={Wrench}
      busy={isWriting}
      onClick={() => write(() => applyFixAction({ key, text, fix }))}
    >
      {fix}
    </EditButton>
  );
}
