import { RecentlyUsed } from "../engine/model/recently-used";

// A function has no clock and no chance, so the same job with the same answers from the host ends
// the same way. Asking the host again is far quicker than starting QuickJS, and keeps its effects,
// such as a number drawn or a line logged.

/** The host's answer to a question of the function. All three are JSON. */
export type Host = (name: string, inputs: string) => string;

interface Exchange {
  name: string;
  inputs: string;
  answer: string;
}

const MOST_RUNS = 500;
const MOST_CHARACTERS = 10_000;

const runs = new RecentlyUsed<{ exchanges: Exchange[]; reply: string }>(MOST_RUNS);

/** The reply to a job. `run` gives none if it was stopped, and that is not remembered. */
export function replyTo(
  job: string,
  host: Host,
  run: (host: Host) => string | undefined,
): string | undefined {
  const known = runs.get(job);
  const exchanges: Exchange[] = [];

  const isSame = known?.exchanges.every(({ name, inputs, answer }) => {
    exchanges.push({ name, inputs, answer: host(name, inputs) });
    return exchanges.at(-1)?.answer === answer;
  });
  if (known && isSame) return known.reply;

  // What has just been asked is not asked twice.
  let asked = 0;
  let size = job.length;

  const reply = run((name, inputs) => {
    const answer = exchanges[asked++]?.answer ?? host(name, inputs);

    size += name.length + inputs.length + answer.length;
    if (asked > exchanges.length && size <= MOST_CHARACTERS)
      exchanges.push({ name, inputs, answer });
    return answer;
  });

  if (reply !== undefined && size + reply.length <= MOST_CHARACTERS)
    runs.set(job, { exchanges, reply });
  return reply;
}
