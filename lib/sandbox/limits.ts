export interface Limits {
  /** For one run of one function. */
  runMilliseconds: number;
  /** For all the functions of one call to the engine, so that many lines cannot multiply it. */
  callMilliseconds: number;
}

export const LIMITS: Limits = { runMilliseconds: 500, callMilliseconds: 5000 };

/**
 * The first 10 ms of a run are free, and the rest add up for each function. Past one and a half
 * times the limit of a run, the function is not run again in that call. So a slow function costs
 * about a second however many lines there are, and other functions still run.
 */
export const FREE_MILLISECONDS = 10;

/** All the memory that QuickJS has, its own needs included. */
export const MEMORY_BYTES = 32 * 1024 * 1024;

/** Small enough that QuickJS notices an endless recursion before the host's stack runs out. */
export const STACK_BYTES = 128 * 1024;

/** The longest text that may cross to the host, as a result or as an argument. */
export const LONGEST_TEXT = 100_000;
