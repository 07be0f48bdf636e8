export interface Limits {
  /** For one run of one function. */
  runMilliseconds: number;
  /** For all the functions of one call to the engine, so that many lines cannot multiply it. */
  callMilliseconds: number;
}

export const LIMITS: Limits = { runMilliseconds: 500, callMilliseconds: 5000 };

/**
 * A run that is quicker than this is free. What a function takes beyond it adds up, and after
 * one and a half times the limit of one run it is not run again in that call. So one slow function costs a second,
 * however many lines there are, and the others still run.
 */
export const FREE_MILLISECONDS = 10;

/** All the memory that QuickJS has, its own needs included. */
export const MEMORY_BYTES = 32 * 1024 * 1024;

/** Small enough that QuickJS notices an endless recursion before the host's stack runs out. */
export const STACK_BYTES = 128 * 1024;

/** The longest text that may cross to the host, as a result or as an argument. */
export const LONGEST_TEXT = 100_000;
