"use client";

import { Wrench } from "lucide-react";
import type { ReactNode } from "react";
import { applyFixAction } from "@/app/actions";
import type { FindingView } from "@/lib/services/checks/findings";
import { useWrite } from "../editing/use-write";
import { Button } from "../ui/button";

export function FixButton({ finding: { key, text, fix } }: { finding: FindingView }): ReactNode {
  const [write, isWriting] = useWrite();
  if (!fix) return null;

  return (
    <Button
      icon={Wrench}
      busy={isWriting}
      onClick={() => write(() => applyFixAction({ key, text, fix }))}
    >
      {fix}
    </Button>
  );
}
