import { readTransaction } from "@/db/transactions";
import { completeDocument } from "@/lib/engine/documents/complete-document";
import { today } from "../../core/environment";
import { toResult } from "../../core/result";
import type { Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import { loadLive } from "../../setup/load-live";

/** Loads the live release. Rules become code on first use, so it runs a blank document of each type. */
export function warmUp({ db, sandbox, actor }: Caller): void {
  readTransaction(db, () => {
    const compiled = loadLive({ db, sandbox, actor });
    const runtime = { compiled, data: liveData(db), sandbox };

    for (const { code, line } of compiled.documentTypes) {
      const blank = { type: code, lines: line ? [{}] : [], context: { today: today() } };
      toResult(() => completeDocument(runtime, blank));
    }
  });
}
