import { stopwatch } from './clocks.js';

export const DEFAULT_COOLDOWN_MS = 10_000;
const FIRST_WAIT_MS = 1000;
const LONGEST_WAIT_IN_COOLDOWNS = 3;

/** A server's outage, and the wait before the next request to it. Each further failure doubles the wait. */
export class BackOff {
  readonly cause: unknown;
  readonly #waitMs: number;
  readonly #age: () => number;

  /** `previous` is the back-off of the failure before this one, if no request has succeeded since. */
  constructor(
    cause: unknown,
    previous: BackOff | undefined,
    now: () => number,
    cooldownMs = DEFAULT_COOLDOWN_MS,
  ) {
    const doubled = previous ? previous.#waitMs * 2 : Math.min(FIRST_WAIT_MS, cooldownMs);
    this.cause = cause;
    this.#waitMs = Math.min(doubled, cooldownMs * LONGEST_WAIT_IN_COOLDOWNS);
    this.#age = stopwatch(now);
  }

  get isWaiting(): boolean {
    return this.#age() < this.#waitMs;
  }
}
