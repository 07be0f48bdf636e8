import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { TONES, type Tone } from "./badge";
import { cn } from "./cn";

const ICONS = {
  neutral: Info,
  accent: Info,
  good: CircleCheck,
  warn: TriangleAlert,
  bad: CircleAlert,
};

interface NoticeProps {
  tone?: Tone;
  /** Buttons, shown at the end. */
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Notice({ tone = "neutral", actions, className, children }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];

  return (
    <div
      role={tone === "bad" ? "alert" : "status"}
      className={cn(
        "flex flex-wrap items-center gap-x-4 gap-y-2 rounded-md px-3 py-2",
        TONES[tone],
        className,
      )}
    >
      <div className="flex min-w-0 flex-1 basis-64 gap-2">
        <Icon className="mt-0.5" />
        <div className="min-w-0 flex-1">{children}</div>
      </div>
      {actions && <div className="flex gap-2 text-ink">{actions}</div>}
    </div>
  );
}
