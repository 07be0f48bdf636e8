import { Check } from "lucide-react";
import type { ReactNode } from "react";
import type { RecordedView } from "@/lib/services/evaluation/preview/recorded-view";
import { cn } from "../ui/cn";

/** What a past document ended up with, under what the rules give. */
export function RecordedNote({
  recorded,
  label = "Recorded",
}: {
  recorded?: RecordedView;
  label?: string;
}): ReactNode {
  if (!recorded) return null;

  return (
    <p
      className={cn(
        "text-xs",
        recorded.matches ? "font-normal text-good" : "font-medium text-warn",
      )}
    >
      {recorded.matches && (
        <Check role="img" aria-label="The same as" className="mr-0.5 inline size-3" />
      )}
      {label}: {recorded.text}
    </p>
  );
}
