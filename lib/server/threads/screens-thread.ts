import { createServer } from "node:http";
import { parentPort, workerData, type MessagePort } from "node:worker_threads";
import { logError } from "@/lib/services/core/log";
import { socketOver } from "./socket-over";
import { startWebApp, type WebAppOptions } from "./web-app";

// The entry of the thread that serves the screens. Built as dist/screens-thread.js.

const server = createServer();
const answer = await startWebApp(workerData as WebAppOptions, server);

server.on("request", (request, response) => {
  answer(request, response).catch((error: unknown) => {
    logError(error);
    response.destroy();
  });
});

parentPort?.on("message", (port: MessagePort) => server.emit("connection", socketOver(port)));
parentPort?.postMessage("ready");
