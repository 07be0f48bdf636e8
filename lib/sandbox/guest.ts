import { GUEST_DATE } from "./guest-date";

/**
 * Runs inside QuickJS, around every function. It is given the host's one entry point and a job as
 * JSON, and answers in JSON. The body arrives as data, and never becomes part of this text.
 */
export const GUEST_SCRIPT = String.raw`((setDay) => (host, jobText) => {
  const { parse, stringify } = JSON;
  const { body, scope, onRequest } = parse(jobText);

  const ask = (name) => (...inputs) => {
    const answer = parse(host(name, stringify(inputs)));
    if ("error" in answer) throw new Error(answer.error);
    return answer.value;
  };

  const recordAt = (prefix) => new Proxy({}, {
    get(_, name) {
      if (typeof name === "symbol" || name === "toJSON") return undefined;

      const path = prefix + name;
      if (Object.hasOwn(scope.record, path)) return scope.record[path];
      if (Object.keys(scope.record).some((read) => read.startsWith(path + "."))) {
        return recordAt(path + ".");
      }
      throw new Error("record." + path + " is not among the attributes that this function reads.");
    },
    ownKeys: () => [...new Set(
      Object.keys(scope.record)
        .filter((read) => read.startsWith(prefix))
        .map((read) => read.slice(prefix.length).split(".")[0]),
    )],
    getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
    set() {
      throw new Error("The record cannot be changed. Return the value instead.");
    },
  });

  function describe(error) {
    if (error === null) return "It threw null, or ran out of memory.";
    if (!(error instanceof Error)) return String(error);

    // The body starts on the third line of the text that Function compiles.
    const lines = [...(error.stack ?? "").matchAll(/<input>:(\d+)/g)].map((match) => match[1] - 2);
    const line = lines.find((number) => number > 0);
    const text = error.name === "Error" ? error.message : error.name + ": " + error.message;
    return line ? "Line " + Math.min(line, body.split("\n").length) + ": " + text : text;
  }

  try {
    const run = new Function('"use strict"; ' + body);
    if (!scope) return "{}";

    // The same record on the same day must give the same answer, on any machine.
    setDay(scope.today);
    Math.random = () => { throw new Error("Math.random cannot be used: a default must be repeatable."); };

    const log = ask("log");

    for (const name of onRequest) {
      const settle = (value) => Object.defineProperty(globalThis, name, { value, writable: true })[name];
      const get = () => settle(ask("extra")(name));
      Object.defineProperty(globalThis, name, { get, set: settle, configurable: true, enumerable: true });
    }

    Object.assign(globalThis, scope.extras, {
      entity: scope.entity,
      attribute: scope.attribute,
      today: scope.today,
      record: recordAt(""),
      lookup: ask("lookup"),
      profile: ask("profile"),
      nextval: ask("nextval"),
      log: (...parts) => {
        log(parts.map((part) => (typeof part === "object" ? stringify(part) : String(part))).join(" "));
      },
    });

    const value = run();

    // JSON would turn these into null or nothing, and so hide a mistake as an empty source.
    if (typeof value === "number" && !Number.isFinite(value)) return stringify({ oddNumber: String(value) });
    if (["function", "symbol", "bigint"].includes(typeof value)) throw new Error("A " + typeof value + " cannot be returned.");
    if (Object.prototype.toString.call(value) === "[object Date]") {
      throw new Error("Return a day as text: date.toISOString().slice(0, 10).");
    }
    return stringify({ value });
  } catch (error) {
    return stringify({ error: describe(error) });
  }
})(${GUEST_DATE})`;
