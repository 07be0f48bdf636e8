import type { ReactNode } from "react";
import { hrefOf } from "@/lib/href";
import type { PromiseView } from "@/lib/services/evaluation/preview/promise-view";
import { Verdict } from "../availability/verdict";
import { useUrl } from "../shared/session/use-url";
import { Link } from "../ui/link";
import { usePreviewControls } from "./preview-context";

export function LinePromise({
  promise: { code, text, otherwise, question },
}: {
  promise: PromiseView;
}): ReactNode {
  const { otherSetup } = usePreviewControls();
  const setup = useUrl().get("setup") ?? "draft";

  return (
    <div className="flex items-start gap-2">
      {code !== undefined && <Verdict code={code} />}

      <div className="min-w-0 pt-px">
        <p className={code === undefined ? "text-muted" : undefined}>
          {code === undefined && "No ship date. "}
          {text}{" "}
          {question && (
            <Link
              href={hrefOf("/availability", {
                q: JSON.stringify(question.inquiry),
                line: question.line,
                setup,
              })}
              className="link underline"
            >
              Why this date?
            </Link>
          )}
        </p>
        {otherwise && (
          <p className="font-medium text-warn">
            {otherSetup} gives: {otherwise}
          </p>
        )}
      </div>
    </div>
  );
}

export function NoShipDates(): ReactNode {
  return (
    <p className="border-t px-4 py-2 text-xs text-muted">
      The lines have no ship dates. To get them, import your stock and add a warehouse under{" "}
      <Link href="/availability/setup?view=warehouse" className="link underline">
        Warehouse Settings
      </Link>
      .
    </p>
  );
}
