import { engineOn } from "@/lib/engine/engine";
import { loadLive } from "../../../setup/load-live";
import { liveData } from "../../live-data";

/** Gives a function that commits an order and gives its number. No transaction shields the draw. */
export function orderCommitter(caller) {
  const engine = engineOn({
    compiled: loadLive(caller),
    data: liveData(caller.db),
    sandbox: caller.sandbox,
  });

  return () =>
    engine.applyDefaults({ entity: "HEADER", context: { today: "2027-03-01" }, commit: true })
      .values.ORDER_NUMBER;
}
