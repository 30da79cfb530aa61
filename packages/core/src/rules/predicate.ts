import type { SecurityContext } from '../caller/security-context.js';
import { andThen, untilFalse, type Awaitable } from '../shared/awaitable.js';

/** What every predicate receives. */
export interface PredicateInput<Args extends unknown[] = unknown[], Self = unknown> {
  /** On a public method, this may be a caller who `isAnonymous`. That one has no roles, and an id that matches no user. */
  readonly caller: SecurityContext;
  /** The method's arguments. */
  readonly args: Args;
  /** The object whose method was called. */
  readonly self: Self;
  /** The client's address, where the transport has one. Behind a proxy, it needs Express's `trust proxy` or Fastify's `trustProxy`. */
  readonly ip: string | undefined;
  /** Gives a singleton from Nest's container, or asks the enforcer's `resolver`. */
  readonly inject: <T = unknown>(
    token: (abstract new (...args: never) => T) | string | symbol | NewableFunction,
  ) => T;
  /** Asks the `permissionEvaluator`. Return its answer, or await it. If the evaluator lacks that form, the call is refused. */
  readonly hasPermission: {
    (target: unknown, permission: string): Awaitable<boolean>;
    (id: unknown, type: string, permission: string): Awaitable<boolean>;
  };
}

/** Only `true` grants. `undefined` means "cannot tell", which `not` leaves a refusal. An error stops the call, and is passed on. */
export type Predicate<Input = PredicateInput> = (input: Input) => Awaitable<boolean | undefined>;

const callerOnly = new WeakSet<object>();
const makings = new WeakMap<object, Making>();

/** The call that made a built-in predicate. */
interface Making {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** Marks a sync predicate that reads only `caller` and `ip`, which a guard can ask before there are arguments. */
export function aboutCaller<Input = PredicateInput>(
  name: string,
  args: readonly unknown[],
  predicate: Predicate<Input>,
): Predicate<Input> {
  callerOnly.add(predicate);
  return madeBy(name, args, predicate);
}

/** Records the call that made a predicate, for reports and refusals. */
export function madeBy<P extends Predicate<never>>(name: string, args: readonly unknown[], predicate: P): P {
  makings.set(predicate, { name, args });
  return predicate;
}

export function makingOf(predicate: object): Making | undefined {
  return makings.get(predicate);
}

/** Not the source of an app's own predicate, which differs from one compiler to the next. */
export function describePredicate(predicate: { name: string }): { text: string; isAboutCaller: boolean } {
  const making = makings.get(predicate);
  const written = making?.args.map((arg) =>
    typeof arg === 'function' ? describePredicate(arg).text : JSON.stringify(arg),
  );
  const text = making ? `${making.name}(${written?.join(', ')})` : predicate.name || 'custom';
  return { text, isAboutCaller: isAboutCaller(predicate) };
}

export function isAboutCaller(predicate: object): boolean {
  return callerOnly.has(predicate);
}

export function assertPredicate(predicate: unknown, where: string): void {
  if (typeof predicate !== 'function') {
    throw new TypeError(
      `${where}: a predicate is a function, such as hasRole('EDITOR') or ({ caller }) => ….`,
    );
  }
}

/** Grants as soon as one of these does. They are asked in order. */
export function anyOf<Input = PredicateInput>(...predicates: Predicate<NoInfer<Input>>[]): Predicate<Input> {
  return combine('anyOf', predicates, true);
}

/** Grants if all of these do. They are asked in order. */
export function allOf<Input = PredicateInput>(...predicates: Predicate<NoInfer<Input>>[]): Predicate<Input> {
  return combine('allOf', predicates, false);
}

/**
 * Grants only for a clear `false`: what cannot be told stays refused. So `not(hasIpAddress(…))` refuses a call that has no
 * address.
 */
export function not<Input = PredicateInput>(predicate: Predicate<NoInfer<Input>>): Predicate<Input> {
  return composed('not', [predicate], (input) =>
    andThen(predicate(input), (answer) => (typeof answer === 'boolean' ? !answer : undefined)),
  );
}

/** One `decisive` answer settles it. Failing that, a single unclear answer leaves the whole unclear. */
function combine<Input>(name: string, predicates: Predicate<Input>[], decisive: boolean): Predicate<Input> {
  return composed(name, predicates, (input) => {
    let isClear = true;
    const isUnsettled = untilFalse(predicates, (predicate) =>
      andThen(predicate(input), (answer) => {
        isClear &&= typeof answer === 'boolean';
        return answer !== decisive;
      }),
    );
    return andThen(isUnsettled, (unsettled) => (!unsettled ? decisive : isClear ? !decisive : undefined));
  });
}

function composed<Input>(name: string, parts: Predicate<Input>[], whole: Predicate<Input>): Predicate<Input> {
  if (parts.length === 0) throw new TypeError(`${name} needs at least one predicate.`);
  for (const part of parts) assertPredicate(part, name);
  return parts.every(isAboutCaller) ? aboutCaller(name, parts, whole) : madeBy(name, parts, whole);
}
