import Link from "next/link";
import type { ReactNode } from "react";
import { listWording } from "@/lib/engine/model/wording";
import type { SourcePlace } from "@/lib/engine/sources/definition";
import { placeHref } from "../shell/links";

/** When the attribute is defaulted again, which its rules alone do not tell. */
export function TriggersNote({
  place: { entity, target },
  triggers,
}: {
  place: SourcePlace;
  triggers: string[];
}): ReactNode {
  const names = triggers.map((code) => entity.attributesByCode.get(code)?.name ?? code).sort();

  return (
    <p className="px-1 text-xs text-muted">
      {names.length > 0
        ? `${target.name} is defaulted again after a change to any of: ${listWording(names)}.`
        : `No change to another attribute of ${entity.name} defaults ${target.name} again.`}{" "}
      <Link
        href={placeHref({ kind: "dependency", entity: entity.code, attribute: target.code })}
        className="link"
      >
        Dependencies
      </Link>
    </p>
  );
}
