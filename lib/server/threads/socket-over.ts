import { Duplex } from "node:stream";
import type { MessagePort } from "node:worker_threads";

const MORE = "more";

/** A connection between two threads. Unlike a port of the machine, no other program can reach it. */
export function socketOver(port: MessagePort): Duplex {
  // A write is done only when the other end asks for more, so that a slow reader slows the writer.
  let asked = 0;
  let written: (() => void) | undefined;

  function settle(): void {
    const done = written;
    if (!done || asked === 0) return;

    [asked, written] = [asked - 1, undefined];
    done();
  }

  const socket = new Duplex({
    read: () => port.postMessage(MORE),

    write(chunk: Buffer, _, done) {
      if (chunk.length === 0) return done();

      port.postMessage(chunk);
      written = done;
      settle();
    },

    final(done) {
      port.postMessage(null);
      done();
    },

    destroy(error, done) {
      port.close();
      done(error);
    },
  });

  port.on("message", (message: Uint8Array | typeof MORE | null) => {
    if (message !== MORE) return void socket.push(message);

    asked++;
    settle();
  });

  // What has come is still read to its end.
  port.on("close", () => {
    if (socket.readableEnded) socket.destroy();
    else socket.once("end", () => socket.destroy()).push(null);
  });

  return socket;
}
