// An app with one route, which echoes its body, served as Orderwright is.
import { createServer } from "node:http";
import next from "next";

const app = next({ dev: false, dir: import.meta.dirname });
await app.prepare();

const server = createServer(app.getRequestHandler());
server.listen(0, "127.0.0.1", () =>
  console.log(`It is at http://127.0.0.1:${server.address().port}`),
);
