import { ProblemError } from "@/lib/engine/model/problems";
import type { PriceLines } from "@/lib/engine/pricing/price-lines";
import type { Outcome, ReportEntry } from "@/lib/exchange/report-wording";
import { deedOf } from "../core/audit";
import { Refusal } from "../core/result";
import { authorize } from "../core/service";
import { requireValuesFit } from "../data/dictionary/stored-values";
import { lossesOf } from "../data/losses";
import { pathOfItem } from "../setup/item-paths";
import { keyOf, type Item, type ItemChanges, type ItemKind, type ItemValues } from "../setup/items";
import { describeItem, itemKey, kindOf } from "../setup/kinds";
import { loadSetup } from "../setup/load-draft";
import { withNames, type NamedSetup } from "../setup/named-setup";
import { permissionFor } from "../setup/permission-for";
import { seededObjection } from "../setup/protect-seeded";
import { requireUnused, writeAndAudit } from "../setup/revise-draft";
import { itemsOf, withChanges } from "../setup/setup-items";
import { realChanges, type RealChange } from "../setup/write-changes";
import type { ImportPlanner } from "./planner";

interface Origin {
  key: string;
  place?: Pick<ReportEntry, "rows" | "sheet">;
  remark?: string;
}

/** The changes that an import makes to the draft. They are checked together, as they may need each other. */
export class Revision {
  readonly changes: ItemChanges = new Map();
  private readonly origins: Origin[] = [];
  private readonly unprotected = new Set<string>();

  constructor(private readonly planner: ImportPlanner) {}

  /** As it will be. */
  find<Kind extends ItemKind>(kind: Kind, ...parts: string[]): ItemValues[Kind] | undefined {
    const key = keyOf(kind, ...parts);
    const item = this.changes.has(key) ? this.changes.get(key) : this.planner.named.items.get(key);

    return item?.value as ItemValues[Kind] | undefined;
  }

  /** As they will be. */
  all<Kind extends ItemKind>(kind: Kind): ItemValues[Kind][] {
    const items = new Map([...this.planner.named.items, ...this.changes]).values();
    return [...items].flatMap((item) =>
      item?.kind === kind ? [item.value as ItemValues[Kind]] : [],
    );
  }

  put(item: Item): string {
    const key = itemKey(item);

    // Taken out first, so that it goes last and a clash is reported on it.
    this.changes.delete(key);
    this.changes.set(key, item);
    return key;
  }

  remove(key: string): void {
    this.changes.set(key, undefined);
  }

  /** Lets an item go or change although it is seeded. */
  unprotect(key: string): void {
    this.unprotected.add(key);
  }

  /**
   * Asks for the item's outcome in the report. A changed item that nobody accounts for is listed
   * under "also".
   */
  account(key: string, place?: Origin["place"], remark?: string): void {
    this.origins.push({ key, place, remark });
  }

  /** Checks and reports the changes, and queues their write. Gives the draft as it will be, unless refused. */
  finish(lines: PriceLines = this.planner.named.pricing.lines): NamedSetup | undefined {
    const { planner } = this;
    const real = realChanges(planner.named, this.changes);
    const changes: ItemChanges = new Map(real.map(({ key, after }) => [key, after]));

    authorize(planner.caller, permissionFor(real));

    for (const { key, before } of real) {
      const objection = !this.unprotected.has(key) && seededObjection(before, changes);
      if (objection) this.refuse(key, objection);
    }

    const revised = planner.isRefused ? undefined : this.compile(changes, lines);
    if (revised) for (const change of real) this.checkUses(revised, change);
    if (!revised || planner.isRefused) return undefined;

    this.report(revised, real);
    if (real.length > 0)
      planner.queue(() =>
        writeAndAudit(planner.caller, real, { before: planner.named, after: revised }),
      );

    return revised;
  }

  private refuse(key: string | undefined, text: string): void {
    const { named } = this.planner;
    const [before, after] = [named.items.get(key ?? ""), this.changes.get(key ?? "")];
    const place = this.origins.find((each) => each.key === key)?.place;

    // What does not compile cannot always be put into words, but it has a key.
    const item = before ?? after;
    const title = before ? describeItem(named, before).title : key?.replace(/^\w+:/, "");
    this.planner.tell("refused", () => ({
      ...place,
      title: item ? `The ${kindOf(item).label} ${title}` : "",
      text,
    }));
  }

  private compile(changes: ItemChanges, lines: PriceLines): NamedSetup | undefined {
    const { caller, named } = this.planner;
    const setup = withChanges(named.setup, changes);

    try {
      return withNames(caller, loadSetup(setup, caller.sandbox, lines));
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;

      const items = new Map(
        [...itemsOf(setup)].map(([key, item]) => [pathOfItem(setup, item), key]),
      );

      for (const { path, text } of error.problems) {
        const prefixes = [...path.matchAll(/\]/g)].map(({ index }) => path.slice(0, index + 1));
        this.refuse(prefixes.map((each) => items.get(each)).findLast(Boolean), text);
      }
      return undefined;
    }
  }

  private checkUses(revised: NamedSetup, { key, item, after }: RealChange): void {
    try {
      if (after?.kind === "field")
        requireValuesFit(this.planner.caller, after.owner ?? "", after.value);
      if (after) return;

      requireUnused(revised, key, `The file leaves it out, but it`);
      kindOf(item).requireNoData?.(this.planner.caller, item.value);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refuse(key, error.message);
    }
  }

  private report(revised: NamedSetup, real: RealChange[]): void {
    const { planner } = this;
    const changed = new Map(real.map((each) => [each.key, each]));

    function entryOf(key: string, remark?: string): ReportEntry {
      const [was, is] = [planner.named, revised].map((named) => {
        const item = named.items.get(key);
        return item && { kind: kindOf(item).label, ...describeItem(named, item) };
      });
      const details = [...new Set([was?.detail, is?.detail])].flatMap((each) =>
        each ? each.slice(0, 600) : [],
      );

      const { before, after } = changed.get(key) ?? {};

      return {
        loses: before && after && lossesOf(before.value, after.value),
        title: `${(is ?? was)?.title} (${(is ?? was)?.kind})`,
        text: details.join(" → "),
        remark: remark || undefined,
      };
    }

    const outcomeOf = (change: RealChange | undefined): Outcome => {
      if (!change) return "unchanged";
      return change.before ? (change.after ? "changed" : "removed") : "added";
    };

    for (const { key, place, remark } of this.origins)
      planner.tell(outcomeOf(changed.get(key)), () => ({ ...place, ...entryOf(key, remark) }));

    const accounted = new Set(this.origins.map(({ key }) => key));

    for (const { key, before, after } of real.filter((each) => !accounted.has(each.key))) {
      planner.tell(after ? "also" : "removed", () => {
        const { title, text, loses } = entryOf(key);
        const isSwitched = deedOf(before?.value, after?.value) === "Disabled";

        return {
          title: after ? `${deedOf(before?.value, after.value)} ${title}` : title,
          text: isSwitched ? text?.split(" → ")[0] : text,
          loses,
        };
      });
    }
  }
}
