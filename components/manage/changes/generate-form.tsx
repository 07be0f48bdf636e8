"use client";

import { Rocket } from "lucide-react";
import { useRouter } from "next/navigation";
import { useRef, useState, useTransition, type ReactNode } from "react";
import { approveChangesAction, generateReleaseAction } from "@/lib/actions/changes";
import { countWording } from "@/lib/engine/model/wording";
import type { Generation } from "@/lib/services/changes/releases/generate-release";
import type { ChangesScreen } from "@/lib/services/changes/releases/queries";
import type { Result } from "@/lib/services/core/result";
import { attempt, problemText } from "../../shared/editing/attempt";
import { useKeptEdits } from "../../shared/session/kept-edits";
import { useUnsavedWarning } from "../../shared/session/leave-guard";
import { useMay } from "../../shared/session/visitor";
import { Button } from "../../ui/button";
import { Field } from "../../ui/field";
import { TextInput } from "../../ui/input";
import { Notice } from "../../ui/notice";
import { ApprovalNote, isApproved } from "./approval-note";

function Outcome({ result }: { result: Result<Generation> }): ReactNode {
  if (!result.ok) return <Notice tone="bad">{problemText(result)}</Notice>;

  const { release, log } = result.value;
  const warnings = log.filter(({ level }) => level === "warning").length;

  if (release !== undefined) {
    return (
      <Notice tone={warnings > 0 ? "warn" : "good"}>
        Release {release} is live
        {warnings > 0 && `, with ${countWording(warnings, "warning")} in its log below`}.
      </Notice>
    );
  }

  return (
    <Notice tone="bad">
      {problemText({ problems: log.filter(({ level }) => level === "error") })}
    </Notice>
  );
}

export function GenerateForm({
  scope,
  revision,
  liveRelease,
  readiness,
  approvals,
  count,
  isWaiting,
}: Pick<ChangesScreen, "scope" | "revision" | "liveRelease" | "readiness" | "approvals"> & {
  count: number;
  /** While a tick is on its way to the server, the button would generate what it was before. */
  isWaiting: boolean;
}): ReactNode {
  const router = useRouter();
  const mayGenerate = useMay("generate");
  const [note, setNote] = useState("");
  const [override, setOverride] = useState("");
  const reason = useRef<HTMLInputElement>(null);
  const [result, setResult] = useState<Result<Generation>>();
  const [isGenerating, startGenerating] = useTransition();

  const isUnsaved = count > 0 && !isGenerating && Boolean(note || override);
  const edits = {
    subject: "generate",
    stored: { note: "", override: "" },
    form: { note, override },
  };

  useUnsavedWarning(isUnsaved);
  useKeptEdits(edits, isUnsaved, (kept) => {
    setNote(kept.note);
    setOverride(kept.override);
  });

  const isBlocked = readiness?.findings.some(({ severity }) => severity === "error");
  const findings = readiness?.findings.length ?? 0;
  const needsReason = !isBlocked && Boolean(readiness?.failing.length);

  function generate(): void {
    startGenerating(async () => {
      const outcome = await attempt(() =>
        generateReleaseAction({ scope, note, override, revision, release: liveRelease }),
      );

      setResult(outcome);
      if (!outcome.ok && outcome.problems[0]?.path === "override") reason.current?.focus();
      if (outcome.ok && outcome.value.release !== undefined) {
        setNote("");
        setOverride("");
      }
      if (!outcome.ok && outcome.problems.every(({ code }) => code !== "NO_ANSWER"))
        router.refresh();
    });
  }

  return (
    <div className="sticky bottom-0 z-10 space-y-3 rounded-b-lg border-t bg-surface p-4 empty:hidden">
      {count > 0 && findings > 0 && (
        <p className={isBlocked ? "text-bad" : "text-warn"}>
          {isBlocked
            ? "The checks found an error, which blocks Generate."
            : `The checks found ${countWording(findings, "warning")}.`}{" "}
          See “Before you generate”, under the changes.
        </p>
      )}
      {count > 0 && !isBlocked && (
        <ApprovalNote
          approvals={approvals}
          deed="generate"
          approve={() => approveChangesAction({ scope, revision, release: liveRelease })}
        />
      )}
      {count > 0 && !mayGenerate && (
        <p className="text-muted">A publisher makes these changes live.</p>
      )}

      {count > 0 && mayGenerate && (
        <form
          className="flex items-end gap-3"
          onSubmit={(event) => {
            event.preventDefault();
            generate();
          }}
        >
          <Field label="Note for the log (optional)" className="flex-1">
            <TextInput value={note} placeholder="Why this is changing" onChange={setNote} />
          </Field>

          {needsReason && (
            <Field label="Reason to go live with failing scenarios" className="flex-1">
              <TextInput ref={reason} value={override} onChange={setOverride} />
            </Field>
          )}

          <Button
            type="submit"
            variant="primary"
            icon={Rocket}
            busy={isGenerating || isWaiting}
            disabled={isBlocked || !isApproved(approvals)}
          >
            Generate {countWording(count, "change")}
          </Button>
        </form>
      )}

      {result && <Outcome result={result} />}
    </div>
  );
}
