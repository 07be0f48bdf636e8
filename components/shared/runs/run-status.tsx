import { Play, Square } from "lucide-react";
import type { ReactNode } from "react";
import type { Params } from "@/lib/href";
import type { Analysis } from "@/lib/services/changes/history/analyses";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import type { Run } from "./use-run";

interface RunProps {
  run: Run;
  /** The last result, if there is one. */
  analysis?: Omit<Analysis<unknown>, "result">;
}

interface RunButtonProps extends RunProps {
  verb: string;
  options?: Params;
  disabled?: boolean;
}

export function RunButton({ run, analysis, verb, options, disabled }: RunButtonProps): ReactNode {
  if (run.state === "running")
    return (
      <Button icon={Square} onClick={run.cancel}>
        Cancel
      </Button>
    );

  return (
    <Button
      variant={analysis?.isCurrent ? "secondary" : "primary"}
      icon={Play}
      disabled={disabled}
      onClick={() => run.start(options)}
    >
      {analysis ? `${verb} again` : verb}
    </Button>
  );
}

/** A run's progress or what stopped it, and whether the result on the screen still holds. */
export function RunStatus({ run: { state, share, error }, analysis }: RunProps): ReactNode {
  if (state === "running")
    return (
      <div className="flex items-center gap-3">
        <progress
          aria-label="Progress"
          value={share}
          className="h-2 flex-1 overflow-hidden rounded-full bg-line [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-line [&::-webkit-progress-value]:bg-accent"
        />
        <span className="text-xs text-muted tabular-nums">
          {Math.floor(share * 100)}%. It goes on if you leave this page.
        </span>
      </div>
    );

  return (
    <>
      {state === "failed" && <Notice tone="bad">{error}</Notice>}
      {state === "cancelled" && <Notice>The last run was cancelled.</Notice>}
      {analysis?.isCurrent === false && (
        <Notice tone="warn">
          This is from {analysis.at}. The setup or the past orders have changed since.
        </Notice>
      )}
    </>
  );
}
