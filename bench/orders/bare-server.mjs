// The least that any server must do: parse a request, and serialise an answer that it already has.
// A PUT hands it the answer to give at that address.
import { createServer } from "node:http";

const answers = new Map();

const server = createServer({ keepAliveTimeout: 65_000 }, (request, response) => {
  const chunks = [];

  request.on("data", (chunk) => chunks.push(chunk));
  request.on("end", () => {
    const body = JSON.parse(Buffer.concat(chunks));
    if (request.method === "PUT") answers.set(request.url, body);

    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify(answers.get(request.url)));
  });
});

server.listen(0, "127.0.0.1", () =>
  console.log(`It is at http://127.0.0.1:${server.address().port}`),
);
