import type { ReactNode } from "react";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import { listWording } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { RulesScreen } from "@/lib/services/defaulting/rules/queries";
import { Link } from "../../ui/link";

interface TriggersNoteProps extends Pick<RulesScreen, "triggers"> {
  place: SourcePlace;
}

/** When the attribute is defaulted again, which its rules alone do not tell. */
export function TriggersNote({
  place: { entity, target },
  triggers,
}: TriggersNoteProps): ReactNode {
  const namesOf = (codes: string[]): string =>
    listWording(codes.map((code) => entity.attributesByCode.get(code)?.name ?? code).sort());

  const link = (
    <Link
      href={hrefOf("/dependencies", { entity: entity.code, attribute: target.code })}
      className="underline"
    >
      Dependencies
    </Link>
  );

  return (
    <p className="px-1 text-xs text-muted">
      {triggers.length > 0
        ? `${target.name} is defaulted again after a change to any of: ${namesOf(triggers)}.`
        : `No change to another attribute of ${entity.name} defaults ${target.name} again.`}{" "}
      {link}
    </p>
  );
}
