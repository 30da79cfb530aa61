import { actionOf } from '../policy/definition.js';
import { definitionOf, type Policy } from '../policy/policy.js';
import { compileSource, type SameUserSource } from '../rules/access-rule.js';
import { assertPredicate, type Predicate, type PredicateInput } from '../rules/predicate.js';
import type { FurtherRules } from '../rules/steps.js';
import { assertKnownOptions } from '../shared/option-checks.js';
import { createDecorator, type AnyDecorator, type SecurityDecorator } from './decorator-factory.js';

/** An RxJS Observable, told by its shape. */
type Emitting<Value> = {
  subscribe: unknown;
  forEach(next: (value: Value) => void): Promise<void>;
};

/** What `@PostAuthorize` judges: the awaited result, or each value of a stream. */
type ValueOf<Result> =
  Result extends AsyncIterable<infer Value> ? Value : Result extends Emitting<infer Value> ? Value : Result;

type ElementOf<Result, Otherwise = Result> =
  Result extends ReadonlyMap<unknown, infer Item>
    ? Item
    : Result extends readonly (infer Item)[] | ReadonlySet<infer Item>
      ? Item
      : Otherwise;

type Filtered<Item, Key = unknown> = {
  readonly item: Item;
  /** The item's key, in a map. */
  readonly key: Key;
};

type FilteredFrom<Value> = Filtered<
  ElementOf<Value>,
  Value extends ReadonlyMap<infer Key, unknown> ? Key : unknown
>;

/** The item given as a type argument, or else the items of whichever argument is a collection. */
type ArgumentItem<Item, Args extends unknown[]> = unknown extends Item
  ? [ElementOf<Args[number], never>] extends [never]
    ? unknown
    : ElementOf<Args[number], never>
  : Item;

/**
 * Gives the method a copy of a collection argument, with only the items that the predicate accepts.
 *
 * Any other value is a `TypeError`, so validate a body first, for example with `ParseArrayPipe`. The collections are arrays, sets
 * and maps. If there are several, write the item's type, as in `PreFilter<Order>(…)`.
 *
 * @param predicate Also gets `item`, and a map's `key`.
 * @param options `arg` is the argument's position, needed when more than one can be a collection.
 * @example
 * \@PreFilter(({ caller, item }) => item.ownerId === caller.userId)
 * archive(orders: Order[]) {}
 */
export function PreFilter<Item = unknown, Args extends unknown[] = unknown[], Self = unknown>(
  predicate: Predicate<PredicateInput<Args, Self> & Filtered<ArgumentItem<Item, Args>>>,
  options: { arg?: number } = {},
  ...none: []
): SecurityDecorator<Args, unknown, Self> {
  return furtherDecorator('PreFilter', 'preFilter', predicate, none, (where) => {
    assertKnownOptions(options, ['arg'], where);
    const { arg } = options;
    if (arg === undefined || (Number.isInteger(arg) && arg >= 0)) return { predicate, arg };
    throw new TypeError(`${where}: arg is the position of an argument, counted from 0.`);
  });
}

/**
 * Runs the method only if the predicate gives `true`.
 *
 * The types of `args` and `self` come from the method. On a class, write them as in `PreAuthorize<[id: string]>(…)` or
 * `PostFilter<Order>(…)`. For a predicate in a variable, write `Predicate<PredicateInput<[id: string]>>`. Neither is checked
 * against the method.
 *
 * Nest's guard asks a built-in predicate before a `sameUser` function runs. If both would refuse, the code is `RULE_DENIED`.
 *
 * @example
 * \@PreAuthorize(({ caller, args: [id], inject }) => inject(Projects).isMember(caller.userId, id))
 * async archive(id: string) {}
 */
export function PreAuthorize<Args extends unknown[] = unknown[], Self = unknown>(
  predicate: Predicate<PredicateInput<Args, Self>>,
  ...none: []
): SecurityDecorator<Args, unknown, Self> {
  return furtherDecorator('PreAuthorize', 'preAuthorize', predicate, none, () => predicate);
}

/**
 * Returns only the items that the predicate accepts, of an array, set, map, async iterable or Observable.
 *
 * Any other result, such as `null` or `{ items, total }`, is a `TypeError`. If a stream's value is a collection, its items are
 * filtered. A stream stays lazy, keeps its order and passes teardown on. Its checks use the caller who called the method, whoever
 * reads or feeds it. The predicate may be async if the method returns a promise or a stream.
 *
 * @param predicate Also gets `item`, and a map's `key`.
 * @example
 * \@PostFilter(({ caller, item }) => item.ownerId === caller.userId)
 * list() { return orders.all(); }
 */
export function PostFilter<Result = unknown, Args extends unknown[] = unknown[], Self = unknown>(
  predicate: Predicate<PredicateInput<Args, Self> & FilteredFrom<ValueOf<Awaited<Result>>>>,
  ...none: []
): SecurityDecorator<Args, Result, Self> {
  return furtherDecorator('PostFilter', 'postFilter', predicate, none, () => predicate);
}

/**
 * Returns the result only if the predicate gives `true`. The method has run by then: nothing is undone.
 *
 * A refused value ends a stream with that error.
 *
 * @param predicate Also gets `result`: the awaited result, or each value of a stream.
 * @example
 * \@PostAuthorize(({ caller, result }) => result.ownerId === caller.userId)
 * find(id: string) { return orders.find(id); }
 */
export function PostAuthorize<Result = unknown, Args extends unknown[] = unknown[], Self = unknown>(
  predicate: Predicate<PredicateInput<Args, Self> & { readonly result: ValueOf<Awaited<Result>> }>,
  ...none: []
): SecurityDecorator<Args, Result, Self> {
  return furtherDecorator('PostAuthorize', 'postAuthorize', predicate, none, () => predicate);
}

function furtherDecorator<Kind extends keyof FurtherRules>(
  name: string,
  kind: Kind,
  predicate: unknown,
  unexpected: readonly unknown[],
  compile: (where: string) => FurtherRules[Kind][number],
): AnyDecorator {
  return createDecorator(name, unexpected, (rules, where) => {
    assertPredicate(predicate, where);
    // Decorators are applied from the bottom up, and read from the top down.
    Object.assign(rules, { [kind]: [compile(where), ...(rules[kind] ?? [])] });
  });
}

/**
 * Adds a policy to a method's access rule.
 *
 * With a `source`, it gets that row with the policy's `find` or `load`, and runs the method only if the caller may read the row and do
 * `action` with it. With none, it declares that the method consults the policy for `action`, and withholds the result otherwise.
 *
 * A function as `source` also works on an `async` method of a service. It gets all of the method's arguments, so put the
 * `@Authorized()` parameter last. To answer 403 for a row that the caller may not read, load it yourself and call `authorize`.
 *
 * @param source Where the row's id is, as for `sameUser`.
 * @throws {TypeError} For an unknown action, or a source on a policy with neither `load` nor `find`, or with `find` and no `keyType`.
 * @example
 * \@Get(':id') \@Authorize(orderPolicy, 'read', 'id')
 * one(\@Authorized() order: Order) {}
 */
export function Authorize<Row, Action extends string, Args extends unknown[] = unknown[]>(
  policy: Policy<Row, Action>,
  action: NoInfer<Action>,
  ...source: [source?: SameUserSource<Args>]
): SecurityDecorator<Args> {
  return createDecorator('Authorize', source.slice(1), (rules, where) => {
    const definition = definitionOf(policy, where);
    try {
      actionOf(definition, action);
    } catch (cause) {
      throw new TypeError(`${where}: ${(cause as Error).message}`, { cause });
    }
    // By count, because a constant that turned out undefined must not drop the check of the row.
    const compiled = source.length > 0 ? compileSource(source[0], 'its third argument', where) : undefined;
    const { name, load, find, keyType } = definition;
    if (compiled && !load && !find)
      throw new TypeError(
        `${where}: ${name} cannot load a row. Give definePolicy a find or a load function.`,
      );
    if (compiled && find && !keyType)
      throw new TypeError(
        `${where}: ${name} has a find, and needs a keyType to read the id, such as 'uuid' or 'int'.`,
      );
    Object.assign(rules, {
      authorize: [{ policy: definition, action, source: compiled }, ...(rules.authorize ?? [])],
    });
  });
}
