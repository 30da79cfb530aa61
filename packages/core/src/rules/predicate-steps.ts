// The steps of `@PreAuthorize`, `@PostAuthorize`, `@PreFilter` and `@PostFilter`.
import { types } from 'node:util';
import {
  andThen,
  attempt,
  ignoreRejection,
  isThenable,
  untilFalse,
  type Awaitable,
} from '../shared/awaitable.js';
import type { Check, Step } from './check.js';
import { authoritiesOf, lacksAny } from './needed-authorities.js';
import { isAboutCaller, type Predicate, type PredicateInput } from './predicate.js';

type Predicates = readonly Predicate<never>[];

export function preAuthorizeStep(predicate: Predicate<never>): Step {
  const needs = isAboutCaller(predicate) ? 'request' : 'arguments';
  return {
    needs,
    part: predicate,
    authoritiesFor: (call) => authoritiesOf([predicate], call),
    run: (check, _ids, steps = []) => demand(check, steps, '@PreAuthorize', [predicate], {}),
  };
}

export function preFilterStep(part: {
  readonly predicate: Predicate<never>;
  readonly arg: number | undefined;
}): Step {
  return {
    needs: 'arguments',
    part,
    run(check) {
      const index = part.arg ?? onlyCollection(check.args, check.label);
      const copy = filtered(check, '@PreFilter', [part.predicate], check.args[index]);
      return andThen(copy, (kept) => void (check.args = check.args.with(index, kept)));
    },
  };
}

export function postFilterStep(predicates: Predicates): Step {
  return {
    needs: 'result',
    part: predicates,
    run(check) {
      const result = check.result as NonNullable<Check['result']>;
      // A stream of lists is filtered within each list: a predicate written for one row would let a whole list by.
      return result.isItem && !isCollection(result.value)
        ? andThen(
            allows(check, predicates, { item: result.value }),
            (isKept) => void (result.isDropped = !isKept),
          )
        : andThen(
            filtered(check, '@PostFilter', predicates, result.value),
            (kept) => void (result.value = kept),
          );
    },
  };
}

export function postAuthorizeStep(predicates: Predicates): Step {
  return {
    needs: 'result',
    part: predicates,
    authoritiesFor: (call) => authoritiesOf(predicates, call),
    run: (check, _ids, steps = []) =>
      check.result?.isDropped ||
      demand(check, steps, '@PostAuthorize', predicates, { result: check.result?.value }),
  };
}

function demand(
  check: Check,
  steps: readonly Step[],
  rule: string,
  predicates: Predicates,
  subject: object,
): Awaitable<void> {
  return andThen(allows(check, predicates, subject), (isAllowed) => {
    if (isAllowed) return;
    const lacksAuthority = lacksAny(check.caller, authoritiesOf(predicates, check.call));
    const required = lacksAuthority ? { authorities: check.authoritiesFor(steps) } : undefined;
    throw check.refuse('RULE_DENIED', `: ${rule} refused.`, { required });
  });
}

/** Whether all of them grant. `subject` is an `item` with its `key`, or a `result`. */
function allows(check: Check, predicates: Predicates, subject: object): Awaitable<boolean> {
  return attempt(
    () => untilFalse(predicates, (predicate) => ask(check, predicate as Predicate, subject)),
    (error) => check.call.rethrow(check.label, 'a predicate', error),
  );
}

function ask(check: Check, predicate: Predicate, subject: object): Awaitable<boolean> {
  const { call, caller, label, self, args } = check;
  // A promise is truthy, so `hasPermission(…) && other` would grant without the evaluator's answer.
  const unread = new Set<unknown>();
  function hasPermission(...question: unknown[]): Awaitable<boolean> {
    const answer = askEvaluator(check, question);
    if (!isThenable(answer)) return answer;
    ignoreRejection(answer);
    unread.add(answer);
    return { then: (...handlers) => (unread.delete(answer), answer.then(...handlers)) };
  }
  const inject = ((token: unknown) => call.inject(token, label)) as PredicateInput['inject'];
  return andThen(
    predicate({ caller, self, ip: call.ip, inject, hasPermission, args, ...subject }),
    (answer) => {
      if (unread.size === 0) return answer === true;
      throw new TypeError(`${label}: a predicate did not wait for hasPermission(). Await it, or use allOf.`);
    },
  );
}

function askEvaluator({ call, caller, label }: Check, question: unknown[]): Awaitable<boolean> {
  const evaluator = call.config?.permissionEvaluator;
  const form = question.length > 2 ? 'hasPermissionById' : 'hasPermission';
  // Thrown, because a `false` could be negated into a grant.
  if (!evaluator?.[form])
    throw call.denial('RULE_DENIED', `${label}: there is no permissionEvaluator with ${form}().`);
  return andThen(
    evaluator[form](caller, ...(question as [never, string, string])),
    (granted) => granted === true,
  );
}

type Collection = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) || types.isSet(value) || types.isMap(value);
}

/** A copy with the items that the predicates accept. A map's items are its values; only they come with a key. */
function filtered(check: Check, rule: string, predicates: Predicates, given: unknown): Awaitable<Collection> {
  if (!isCollection(given)) {
    const type = given === null ? 'null' : typeof given;
    throw new TypeError(`${rule} on ${check.label}: cannot filter ${type}, which is no collection.`);
  }
  const isMap = types.isMap(given);
  const kept: [unknown, unknown][] = [];
  const done = untilFalse([...given.entries()], (entry) =>
    andThen(allows(check, predicates, { item: entry[1], key: isMap ? entry[0] : undefined }), (isKept) => {
      if (isKept) kept.push(entry);
      return true;
    }),
  );
  return andThen(done, (): Collection => {
    if (isMap) return new Map(kept);
    const items = kept.map(([, item]) => item);
    return Array.isArray(given) ? items : new Set(items);
  });
}

function onlyCollection(args: readonly unknown[], method: string): number {
  const index = args.findIndex(isCollection);
  if (index !== -1 && index === args.findLastIndex(isCollection)) return index;
  const found = index === -1 ? 'no argument is a collection' : 'several arguments are collections';
  throw new TypeError(
    `@PreFilter on ${method}: ${found}. Pass one array, set or map, or name it with { arg: 0 }.`,
  );
}
