import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { Readiness } from "@/lib/services/changes/releases/readiness";
import { FindingList } from "../../shared/editing/finding-list";
import { Badge } from "../../ui/badge";
import { Link } from "../../ui/link";

export function ReadinessReport({
  readiness: { findings, failing, scenarioCount },
}: {
  readiness: Readiness;
}): ReactNode {
  const isBlocked = findings.some(({ severity }) => severity === "error");

  return (
    <section aria-label="Before you generate">
      <div className="flex justify-between border-y bg-canvas px-4 py-2">
        <h3>
          <span className="font-semibold">Before you generate</span>{" "}
          {isBlocked && <span className="text-bad">An error must be put right first.</span>}
        </h3>
        <Link href="/changes?view=impact" className="link">
          See what it does to past orders
        </Link>
      </div>

      <FindingList findings={findings} />

      <ul aria-label="Scenarios" className="divide-y border-t">
        {failing.map(({ id, name, error, outcomes }) => (
          <li key={id} className="grid grid-cols-[4.5rem_1fr] gap-2 px-4 py-2.5">
            <span>
              <Badge tone="bad">Fails</Badge>
            </span>

            <div className="min-w-0">
              <Link
                href={hrefOf("/scenarios", { selected: id })}
                className="font-medium hover:underline"
              >
                {name}
              </Link>{" "}
              <span className="text-muted">scenario</span>
              <p>
                {error ??
                  outcomes
                    .filter(({ passed }) => !passed)
                    .map(
                      ({ label, expected, actual }) =>
                        `${label} should be ${expected}, and is ${actual}.`,
                    )
                    .join(" ")}
              </p>
            </div>
          </li>
        ))}

        {failing.length === 0 && (
          <li className="flex items-center gap-2 px-4 py-3">
            <CircleCheck className="text-good" />{" "}
            {scenarioCount === 0
              ? "There are no scenarios to run."
              : `${countWording(scenarioCount, "scenario passes", "scenarios pass")}.`}
          </li>
        )}
      </ul>
    </section>
  );
}
