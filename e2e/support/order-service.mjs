// An order service that embeds the rules. It answers each message with the completed order.
import { connectEngine } from "orderwright";

const [url, key, copyFile] = process.argv.slice(2);
const engine = await connectEngine({ url, key, copyFile, refreshSeconds: 0.1 });

process.on("message", async (order) => process.send(await engine.completeDocument(order)));
process.send("ready");
