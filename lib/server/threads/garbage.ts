import { setFlagsFromString } from "node:v8";

/**
 * Left alone, V8 lets garbage grow to several times what a large import really holds. To collect
 * it eagerly slows orders by a quarter, and the setting holds for all threads, so it is on only meanwhile.
 */
export function collectEagerly(isOn: boolean): void {
  setFlagsFromString(`--heap-growing-percent=${isOn ? 20 : 0}`);
}
