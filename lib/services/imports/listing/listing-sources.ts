import { functionSchema, isWritten } from "@/lib/engine/model/functions";
import { profileSchema } from "@/lib/engine/model/profiles";
import type { Source, SourceType } from "@/lib/engine/model/sources";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import { canHold, quote } from "@/lib/engine/model/values";
import { foldText } from "@/lib/engine/model/wording";
import { RowError } from "@/lib/exchange/errors";
import type { TableRow } from "@/lib/exchange/table-row";
import { codeFor } from "../../core/naming";
import { findNamed } from "../names";
import type { ImportPlanner } from "../planner";
import type { Revision } from "../revision";
import { readOtherAttribute } from "../rules/path-text";
import { sourceFault, sourceTypeOf } from "../rules/source-cells";
import { listedValue, type ListingNames } from "./listing-names";

export interface ListedSource {
  source: Source;
  /** What is left for an analyst to do. */
  remark?: string;
}

/** Turns the source of a row into one of ours. What cannot be carried over gets a function to stand in. */
export class ListingSources {
  constructor(
    private readonly planner: ImportPlanner,
    private readonly revision: Revision,
    private readonly names: ListingNames,
  ) {}

  /** Nothing, if the row has a source type but no value for it. */
  read(row: TableRow, place: SourcePlace): ListedSource | undefined {
    const [label, text] = [row.text("sourceType"), row.text("sourceValue")];
    const type = sourceTypeOf(label);
    const placeName = `${place.entity.name} › ${place.target.name}`;

    if (!text && type !== "dictionary") {
      const isLogic = label && (type === "function" || !type);
      return isLogic
        ? this.standIn(place, `${label} for ${placeName}`, "The listing does not say which.")
        : undefined;
    }

    if (type === "function") return this.standIn(place, text, "PL/SQL does not run here.");

    try {
      return type === "profile" ? this.profile(row, place) : this.checked(row, place, type);
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      return this.standIn(place, `${text} for ${placeName}`, error.reason);
    }
  }

  private checked(row: TableRow, place: SourcePlace, type: SourceType | undefined): ListedSource {
    const { named } = this.planner;
    const source = this.plain(row, place, type);

    const fault = sourceFault(named.catalog, place, source);
    if (fault) throw new RowError(fault);

    const { object } = place.target;
    const isUnknown =
      source.type === "constant" && object && !named.recordName(object, String(source.value));

    return {
      source,
      remark: isUnknown
        ? `There is no such ${named.catalog.objects.get(object)?.name} yet. Add it, or choose another.`
        : undefined,
    };
  }

  private plain(
    row: TableRow,
    { entity, target }: SourcePlace,
    type: SourceType | undefined,
  ): Source {
    const text = row.text("sourceValue");
    const unknown = (): never =>
      row.refuse(
        "sourceValue",
        `The dictionary has nothing like ${quote(text)} for ${entity.name}.`,
      );

    switch (type) {
      case "constant":
        return {
          type,
          value: listedValue(this.planner, row, "sourceValue", target, row.cell("sourceValue")),
        };

      case "systemVariable":
        return { type, expression: text };

      case "sameRecord":
        return { type, attribute: this.names.among(entity.attributes, text)?.code ?? unknown() };

      case "relatedRecord": {
        const path = this.names.path(entity, text) ?? unknown();
        return path.includes(".") ? { type, path } : { type: "sameRecord", attribute: path };
      }

      case "dictionary": {
        const attribute = text && this.names.among(entity.attributes, text)?.code;
        if (!text || attribute === target.code) return { type };

        return {
          type,
          ...(attribute
            ? { attribute }
            : (readOtherAttribute(this.planner.named.catalog, text) ?? unknown())),
        };
      }

      default:
        return row.refuse(
          "sourceType",
          `There is no source type ${quote(row.text("sourceType"))} here.`,
        );
    }
  }

  /** A profile option that is not here is made, with the attribute's type and no values. */
  private profile(row: TableRow, { target }: SourcePlace): ListedSource {
    const text = row.text("sourceValue");
    const profiles = this.revision.all("profile");
    const { type, object } = target;

    const profile =
      findNamed(profiles, text) ??
      profileSchema.parse({
        code: codeFor(text, profiles),
        name: text.slice(0, 120),
        type,
        object,
        description: "Imported from E-Business Suite.",
      });

    if (!canHold(target, profile))
      throw new RowError(`The profile option ${profile.name} does not suit ${target.name}.`);
    this.revision.put({ kind: "profile", value: profile });

    const remark = profile.values.length === 0 ? "Give the profile option its values." : undefined;
    return { source: { type: "profile", profile: profile.code }, remark };
  }

  /** A function without a body blocks Generate, so the rule cannot go live with a source missing. */
  private standIn({ entity }: SourcePlace, fullName: string, cause: string): ListedSource {
    const name = fullName.slice(0, 120).trim();
    const functions = this.revision.all("function");
    const description = `Stands for ${name} in E-Business Suite. ${cause}`.slice(0, 1000);

    // One that has been written since, even under another name, is used again.
    const value =
      functions.find((each) => foldText(each.standsFor ?? each.name) === foldText(name)) ??
      functionSchema.parse({
        code: codeFor(name, functions),
        name,
        description,
        entity: entity.code,
        body: "",
        standsFor: name,
      });

    this.revision.put({ kind: "function", value });

    const remark = isWritten(value)
      ? undefined
      : `${cause} Write the function ${value.name}, or disable the rule.`;
    return { source: { type: "function", function: value.code }, remark };
  }
}
