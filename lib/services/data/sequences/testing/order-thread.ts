// A thread that commits orders on a connection of its own, and posts their numbers.
import { parentPort, workerData } from "node:worker_threads";
import { openDatabase } from "@/db/connection";
import { loadSandbox } from "@/lib/sandbox";
import { orderCommitter } from "./order-committer";

const db = openDatabase(workerData.directory);

// The function that draws the number waits for the lock, and must not be stopped as too slow.
const PATIENT = { runMilliseconds: 60_000, callMilliseconds: 60_000 };

void loadSandbox(PATIENT).then((sandbox) => {
  const commit = orderCommitter({ db, sandbox });

  parentPort.postMessage("ready");
  const numbers = Array.from({ length: workerData.count }, commit);

  db.$client.close();
  parentPort.postMessage(numbers);
});
