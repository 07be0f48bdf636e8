import { toDate } from "../../model/days";
import { Decimal, ONE, ZERO } from "../../model/decimal";
import { SOURCE_TYPES } from "../result";
import { toNumber, type Run } from "../run";
import { fractionOf, sharesFor } from "../stock/allocation";
import { familyFlows } from "../stock/family";
import { periodsOf } from "../stock/periods";
import type { Entry, Position } from "../stock/position";
import type { Picture, PictureRow } from "./picture";

type Row = Omit<PictureRow, "allocated">;

function sourceTypeOf({ side, movement }: Entry): Row["sourceType"] {
  if (side === "demand") return movement.identifier ? SOURCE_TYPES.booking : SOURCE_TYPES.demand;
  return movement.date ? SOURCE_TYPES.scheduledSupply : SOURCE_TYPES.onHand;
}

function ownRows({ entries }: Position): Row[] {
  return [...entries].map((entry) => ({
    ...entry.movement,
    ...entry,
    sourceType: sourceTypeOf(entry),
    quantity: Decimal(entry.movement.quantity),
  }));
}

/** The family's supply, and what others take of it. */
function familyRows(run: Run, position: Position): Row[] {
  return [...familyFlows(run, position)].flatMap(([day, { supply, demand }]) => {
    const due = { day, date: toDate(day) };

    const given: Row = {
      ...due,
      side: "supply",
      sourceType: SOURCE_TYPES.familySupply,
      quantity: supply,
      reference: "The product family's supply",
    };
    const drawn = [...demand].map(([demandClass, quantity]): Row => ({
      ...due,
      side: "demand",
      sourceType: SOURCE_TYPES.familyDemand,
      quantity,
      demandClass,
      reference: "The family's and its other members' demand",
    }));

    return supply.eq(ZERO) ? drawn : [given, ...drawn];
  });
}

export function stockPicture(
  run: Run,
  position: Position,
  demandClass: string | undefined,
): Picture {
  const shares = sharesFor(run, position);
  const family = run.setup.familyOf.get(position.item);
  const fraction = shares ? fractionOf(shares, demandClass) : ONE;

  // The classes that have no share are in one account.
  const listed = (code: Row["demandClass"]): unknown =>
    shares?.find((each) => each.demandClass === code);

  function allocatedOf(row: Row): Decimal {
    if (row.side === "supply") return row.quantity.times(fraction);
    return listed(row.demandClass) === listed(demandClass) ? row.quantity : ZERO;
  }

  return {
    periods: periodsOf(run, position, demandClass),
    end: position.fence,
    rows: [...ownRows(position), ...familyRows(run, position)].map((row) => ({
      ...row,
      allocated: allocatedOf(row),
    })),
    share: shares && { demandClass, percent: toNumber(fraction.times(100)) },
    family: family && { item: family.item, fence: run.today + family.fenceDays },
  };
}
