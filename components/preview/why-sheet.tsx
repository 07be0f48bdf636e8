"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Pin, PinOff, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { explainFieldAction } from "@/lib/actions/preview";
import { KEEP_ENTERED_VALUES } from "@/lib/engine/model/profiles";
import { hrefOf } from "@/lib/href";
import type { Explanation } from "@/lib/services/evaluation/preview/explain";
import type { PreviewRequest } from "@/lib/services/evaluation/preview/request";
import type { FieldView, PartView } from "@/lib/services/evaluation/preview/run-preview";
import { useEntity } from "../shared/catalog/catalog-context";
import { valueOf } from "../shared/editing/attempt";
import { RuleTrace } from "../shared/trace/rule-trace";
import { Button } from "../ui/button";
import { cn } from "../ui/cn";
import { Dialog } from "../ui/dialog";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Part } from "../ui/panel";
import { Skeleton } from "../ui/skeleton";
import { FieldNotes } from "./document-field";
import { usePreviewControls } from "./preview-context";

function ClearedBy({
  explanation: { clearedBy, isClearedFromAbove, name, entity, attribute, originKind },
}: {
  explanation: Explanation;
}): ReactNode {
  if (!clearedBy) return null;

  const chain = <span className="font-medium">{[...clearedBy, name].join(" → ")}</span>;

  return (
    <Part title={originKind === "cascaded" ? "Why it changed" : "Why it was defaulted again"}>
      {clearedBy.length === 0 ? (
        <p>It was reset to its default.</p>
      ) : isClearedFromAbove ? (
        <p>A change reached it this way: {chain}</p>
      ) : (
        <p>
          A change set off this chain of{" "}
          <Link href={hrefOf("/dependencies", { entity, attribute })} className="link">
            dependencies
          </Link>
          : {chain}
        </p>
      )}
    </Part>
  );
}

function PinHint({ field, isHeld }: { field: FieldView; isHeld?: boolean }): ReactNode {
  if (field.pinned) return "It is pinned: no change to another field clears it.";
  if (!isHeld) return "Pin it, and no change to another field will clear it.";

  return (
    <>
      It stays when another field changes, as the profile option{" "}
      <Link href={hrefOf("/profiles", { selected: KEEP_ENTERED_VALUES })} className="underline">
        Keep Entered Values
      </Link>{" "}
      is Yes.
    </>
  );
}

interface WhySheetProps {
  request: PreviewRequest;
  part: PartView;
  field: FieldView;
  /** Why no rule runs on this document, if none does. */
  noRules?: string;
  onClose: () => void;
}

export function WhySheet({ request, part, field, noRules, onClose }: WhySheetProps): ReactNode {
  const { edit } = usePreviewControls();
  const entity = useEntity(part.entity);
  const attribute = entity.attributesByCode.get(field.attribute);
  const address = { target: part.target, attribute: field.attribute };

  const { data, error } = useQuery({
    queryKey: ["why", request, address],
    queryFn: () => valueOf(() => explainFieldAction({ ...request, ...address })),
    placeholderData: keepPreviousData,
    retry: false,
  });

  const actions = !["opportunity", "computed"].includes(field.originKind) && !noRules && (
    <>
      <Button
        icon={field.pinned ? PinOff : Pin}
        onClick={() => edit({ action: "pin", ...address, pinned: !field.pinned })}
      >
        {field.pinned ? "Unpin" : "Pin"}
      </Button>
      {attribute?.defaultable && (
        <Button icon={RotateCcw} onClick={() => edit({ action: "reset", ...address })}>
          Reset to default
        </Button>
      )}
    </>
  );

  return (
    <Dialog
      shape="sheet"
      title={`Why? ${attribute?.name}`}
      description={`${entity.name}, ${request.setup === "live" ? "live" : "in the draft"}`}
      onClose={onClose}
    >
      <div className="space-y-0.5 rounded-md border bg-canvas px-3 py-2.5">
        <p className={cn("text-base font-semibold", !field.text && "text-muted")}>
          {field.text || "Empty"}
        </p>
        {field.originKind !== "substituted" && <p className="text-muted">{field.origin}</p>}
        <FieldNotes field={field} />
        {data?.modifierHref && (
          <Link href={data.modifierHref} className="inline-block link">
            Open the modifier
          </Link>
        )}
      </div>

      {actions && (
        <div className="space-y-1.5">
          <div className="flex gap-2">{actions}</div>
          <p className="text-xs text-muted">
            <PinHint field={field} isHeld={data?.isHeldAsEntered} />
          </p>
        </div>
      )}

      {error && <Notice tone="bad">{error.message}</Notice>}
      {!data && !error && <Skeleton className="h-32" />}
      {data?.stale.map((note) => (
        <Notice key={note} tone="warn">
          {note}{" "}
          <Link
            href={hrefOf("/dependencies", { entity: entity.code, attribute: field.attribute })}
            className="underline"
          >
            Dependencies
          </Link>
        </Notice>
      ))}

      {data && <ClearedBy explanation={data} />}

      {data && (
        <Part title="Rules looked at">
          <RuleTrace explanation={data} />
          {data.rules.length === 0 && (
            <p className="text-muted">
              {data.whyNoRules ?? noRules ?? "No rule has run for it on this document."}
            </p>
          )}

          {data.rules.length === 0 && attribute?.defaultable && (
            <Link
              href={hrefOf("/rules", { entity: entity.code, attribute: field.attribute })}
              className="inline-block link"
            >
              Open the rules for {attribute.name}
            </Link>
          )}
        </Part>
      )}
    </Dialog>
  );
}
