import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { MessageChannel } from "node:worker_threads";
import { expect, test } from "vitest";
import { socketOver } from "./socket-over";

const pair = () => Object.values(new MessageChannel()).map(socketOver);

test("what is written waits for a slow reader, and then arrives whole", async () => {
  const [writer, reader] = pair();
  const chunks = Array.from({ length: 100 }, (_, at) => Buffer.alloc(50_000, at));

  for (const chunk of chunks) writer.write(chunk);
  writer.end();

  reader.read(0);
  await setTimeout(50);

  expect(reader.readableLength).toBeLessThan(200_000);
  expect((await buffer(reader)).equals(Buffer.concat(chunks))).toBe(true);
});

test("when one end goes, the other reads what had come and closes", async () => {
  const [writer, reader] = pair();
  const read = [];

  reader.on("data", (chunk) => read.push(String(chunk)));
  writer.write("last words");
  writer.destroy();

  await once(reader, "close");
  expect(read).toEqual(["last words"]);
});
