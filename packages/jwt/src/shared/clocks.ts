import { isThenable } from '@rest-security/core/internal';
import type { JwtOptions } from './options.js';

/**
 * Says whether an app's function, which must be sync, has returned a promise.
 * Nothing will await that promise, so its rejection is ignored here: an unhandled one would end the process.
 */
export function discardIfPromise(answer: unknown): boolean {
  if (!isThenable(answer)) return false;
  Promise.resolve(answer).catch(() => undefined);
  return true;
}

/** The app's clock, or the real one. It gives `NaN` in place of a promise. */
export function clockOf({ now }: JwtOptions): () => number {
  if (!now) return () => Date.now();
  return () => {
    const time = now();
    return discardIfPromise(time) ? NaN : time;
  };
}

/** Starts a stopwatch, and returns the function that reads it in milliseconds. */
export function stopwatch(now: () => number): () => number {
  const [wall, steady] = [now(), performance.now()];
  // The greater of two clocks: one can be set back, and the other stands still while the machine sleeps.
  // If the app's clock gives no number, the other one counts alone.
  return () => Math.max(now() - wall || 0, performance.now() - steady);
}
