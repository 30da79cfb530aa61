import { ignoreRejection, type Awaitable } from '../shared/awaitable.js';
import type { CallContext } from './context.js';

/** Returns the value to emit, returns nothing to drop it, or throws to end the stream. */
export type ItemFilter = (value: unknown) => Awaitable<{ value: unknown } | undefined>;

type Step = IteratorResult<unknown>;
type Move = (iterator: AsyncIterator<unknown>) => Awaitable<Step>;

const DONE: Step = Object.freeze({ done: true, value: undefined });

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return (
    typeof (value as Partial<AsyncIterable<unknown>> | null | undefined)?.[Symbol.asyncIterator] ===
    'function'
  );
}

/**
 * The same stream, pulled in `context` whoever consumes it, and filtered if `filter` is given.
 * It is no generator, because a generator's `return` would queue behind a `next` that may never settle.
 */
export function relayIterable(
  source: Awaitable<AsyncIterable<unknown>>,
  context: CallContext,
  filter?: ItemFilter,
): AsyncIterableIterator<unknown> {
  const arriving = Promise.resolve(source);
  ignoreRejection(arriving);
  let opened: Promise<AsyncIterator<unknown>> | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let isClosed = false;

  const open = (): Promise<AsyncIterator<unknown>> =>
    (opened ??= arriving.then((iterable) => iterable[Symbol.asyncIterator]()));

  async function close(value?: unknown): Promise<Step> {
    isClosed = true;
    const iterator = await open().catch(() => undefined);
    await iterator?.return?.(value);
    return { done: true, value };
  }

  async function pull(move: Move): Promise<Step> {
    if (isClosed) return DONE;
    const iterator = await open();
    let step = await move(iterator);
    if (!filter) return step;
    // A generator's return value is no item and is not checked, so it is not handed out.
    while (!step.done && !isClosed) {
      try {
        const kept = await filter(step.value);
        if (kept) return { done: false, value: kept.value };
      } catch (error) {
        await close().catch(() => undefined);
        throw error;
      }
      if (!isClosed) step = await iterator.next();
    }
    return DONE;
  }

  function inTurn(move: Move): Promise<Step> {
    const step = context.run(() => queue.then(() => pull(move)));
    queue = step.catch(() => undefined);
    return step;
  }

  return {
    next: (value) => inTurn((iterator) => iterator.next(value)),
    return: (value) => context.run(() => close(value)),
    throw: (error: Error) =>
      inTurn((iterator) => iterator.throw?.(error) ?? close().then(() => Promise.reject(error))),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
