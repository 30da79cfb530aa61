/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

export function isThenable<T>(value: Awaitable<T>): value is PromiseLike<T> {
  const canHaveThen = typeof value === 'object' ? value !== null : typeof value === 'function';
  return canHaveThen && typeof (value as { then?: unknown }).then === 'function';
}

/** Continues at once when the value is at hand, so that sync and async callers share one code path. */
export function andThen<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** `try`/`catch` for work that may or may not return a promise. */
export function attempt<T>(work: () => Awaitable<T>, recover: (error: unknown) => T): Awaitable<T> {
  try {
    const value = work();
    return isThenable(value) ? Promise.resolve(value).then(undefined, recover) : value;
  } catch (error) {
    return recover(error);
  }
}

/** Lets go of a promise that nobody will await, without an unhandled rejection. */
export function ignoreRejection(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => undefined);
}

/** Visits items one after another, and says whether all gave true. It waits only from the first promise on. */
export function untilFalse<T>(
  items: readonly T[],
  visit: (item: T) => Awaitable<boolean>,
): Awaitable<boolean> {
  let next = 0;
  function advance(): Awaitable<boolean> {
    while (next < items.length) {
      const answer = visit(items[next++] as T);
      if (answer !== true) return answer;
    }
    return true;
  }
  // A loop, not recursion, so that a long list builds no long chain of promises.
  async function finish(first: PromiseLike<boolean>): Promise<boolean> {
    let isGoing = await first;
    while (isGoing && next < items.length) isGoing = await advance();
    return isGoing;
  }
  const answer = advance();
  return isThenable(answer) ? finish(answer) : answer;
}
