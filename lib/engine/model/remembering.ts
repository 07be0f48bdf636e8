/** A function of one key that works each answer out once. When it has `most`, it starts afresh. */
export function remembering<Key, Answer>(
  find: (key: Key) => Answer,
  most = 5000,
): (key: Key) => Answer {
  const known = new Map<Key, Answer>();

  return (key) => {
    const kept = known.get(key);
    if (kept !== undefined || known.has(key)) return kept as Answer;

    const answer = find(key);

    if (known.size >= most) known.clear();
    known.set(key, answer);
    return answer;
  };
}

/** The same for two keys, with `most` answers in all. To join the keys would cost as much as is saved. */
export function rememberingPairs<First, Second, Answer>(
  find: (first: First, second: Second) => Answer,
  most = 5000,
): (first: First, second: Second) => Answer {
  const known = new Map<First, Map<Second, Answer>>();
  let count = 0;

  return (first, second) => {
    const seconds = known.get(first);
    if (seconds?.has(second)) return seconds.get(second) as Answer;

    const answer = find(first, second);

    if (++count % most === 0) known.clear();
    known.set(first, (known.get(first) ?? new Map<Second, Answer>()).set(second, answer));
    return answer;
  };
}

/**
 * Makes something once for each object, and keeps it for as long as that object lives. Further
 * arguments count only the first time, so they must be ones that go with the object.
 */
export function perObject<Owner extends object, Made, More extends unknown[] = []>(
  make: (owner: Owner, ...more: More) => Made,
): (owner: Owner, ...more: More) => Made {
  const made = new WeakMap<Owner, Made>();

  return (owner, ...more) => {
    let known = made.get(owner);
    if (known === undefined) made.set(owner, (known = make(owner, ...more)));
    return known;
  };
}
