import { andThen, attempt, isThenable, type Awaitable } from '../shared/awaitable.js';
import { lineage } from '../shared/classes.js';
import type { ItemFilter } from './async-iterables.js';
import { currentContext, NO_CONTEXT, type CallContext } from './context.js';

// The little of RxJS that core needs, without importing it.
interface Observer {
  next(value: unknown): void;
  error(error: unknown): void;
  complete(): void;
}
interface Subscriber extends Observer {
  readonly closed: boolean;
  add(teardown: unknown): void;
}
export interface Observable {
  subscribe(observer: Observer): unknown;
}
type ObservableClass = new (subscribe: (subscriber: Subscriber) => unknown) => Observable;

/** RxJS's own test. */
export function isObservable(value: unknown): value is Observable {
  const candidate = value as { lift?: unknown; subscribe?: unknown } | null;
  return (
    typeof value === 'object' &&
    typeof candidate?.lift === 'function' &&
    typeof candidate.subscribe === 'function'
  );
}

/** False for a Subject and for a connectable, because the app may want to call its `next` or `connect`. */
export function isPlainObservable(value: Observable): boolean {
  const isSubject = 'next' in value && (value as { source?: unknown }).source === undefined;
  return !isSubject && !('connect' in value);
}

/**
 * The same stream, whose values reach each subscriber in that subscriber's own context, whoever emits them.
 * The source is subscribed to, and filtered, in `owner`; by default that is the subscriber's context too.
 */
export function relayObservable(source: Observable, owner?: CallContext, filter?: ItemFilter): Observable {
  const Base = lineage(source).findLast((holder) => Object.hasOwn(holder, 'subscribe'))
    ?.constructor as ObservableClass;
  return new Base((subscriber) => {
    const current = currentContext();
    const producer = owner ?? current;
    // A subscriber outside any request has no caller, so it runs with the owner's.
    const consumer = current === NO_CONTEXT ? producer : current;
    const inTurn = sequencer(subscriber, consumer);
    const emit = (value: unknown): Awaitable<void> =>
      filter
        ? andThen(
            producer.run(() => filter(value)),
            (kept) => kept && subscriber.next(kept.value),
          )
        : subscriber.next(value);
    // Linked before it starts, so that even a source that emits at once sees its consumer leave.
    const linked = new Base((inner) => {
      subscriber.add(inner);
      producer.run(() => source.subscribe(inner));
    });
    linked.subscribe({
      next: (value) => inTurn(() => emit(value)),
      error: (error) => inTurn(() => subscriber.error(error)),
      complete: () => inTurn(() => subscriber.complete()),
    });
  });
}

/** Runs steps in order: at once, unless an earlier one is still waiting. */
function sequencer(subscriber: Subscriber, context: CallContext): (step: () => Awaitable<void>) => void {
  let last: PromiseLike<void> | undefined;
  return (step) => {
    const run = (): Awaitable<void> =>
      subscriber.closed ? undefined : context.run(() => attempt(step, (error) => subscriber.error(error)));
    const running = last ? last.then(run) : run();
    if (!isThenable(running)) return;
    const own: PromiseLike<void> = running.then(() => {
      if (last === own) last = undefined;
    });
    last = own;
  };
}
