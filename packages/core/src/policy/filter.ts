import { inspect } from 'node:util';
import { andThen, isThenable, type Awaitable } from '../shared/awaitable.js';
import { matches } from './match.js';
import { fold, isEmpty, type ConditionNode, type Selection } from './tree.js';

/**
 * The rows that one caller may use for one action. `policy.filter()` makes it. Give it to a query through an adapter,
 * such as `toTypeOrm` or `toPrisma`.
 */
export class PolicyFilter<Row> {
  readonly #selection: Selection;
  #condition: ConditionNode | boolean | undefined;
  #isUsed = false;

  /** @internal */
  constructor(selection: Selection) {
    this.#selection = selection;
    // First, because TypeORM stops at the first key that it does not know.
    Object.defineProperty(this, 'notAQuery', NOT_A_QUERY);
    this.matches = (row) => matches(this.#use(), row);
    Object.freeze(this);
  }

  /**
   * Whether the row is one of them. It is checked in memory, also if the policy has a `find`.
   *
   * @throws {TypeError} If the row lacks a field or a relation that a rule names, or has another type in it.
   */
  declare readonly matches: (row: Row) => boolean;

  /** The whole filter as a frozen tree, for an adapter of your own. It is `true` for all rows, and `false` for none. */
  get condition(): ConditionNode | boolean {
    return (this.#condition ??= fold(this.#use().tree));
  }

  /** Whether the rules alone show that no row matches, so that no query is needed. */
  get isEmpty(): boolean {
    return isEmpty(this.#selection.tree);
  }

  #use(): Selection {
    this.#isUsed = true;
    return this.#selection;
  }

  /** @internal */
  static selectionOf(filter: unknown, adapter: string): Selection {
    if (filter instanceof PolicyFilter) return filter.#use();
    const fix = isThenable(filter)
      ? 'It got a promise: await policy.filter().'
      : 'Pass what policy.filter() gives.';
    throw new TypeError(`${adapter} takes a policy's filter. ${fix}`);
  }

  /** @internal */
  static isUsed(filter: PolicyFilter<unknown>): boolean {
    return filter.#isUsed;
  }

  /** @internal */
  [inspect.custom](): string {
    return `PolicyFilter ${this.#selection.label}`;
  }
}

function refuse(): never {
  throw new TypeError(
    'A filter is no query, and policy.filter() gives a promise of one. Await it, and pass it through its adapter, such as toTypeOrm(filter).',
  );
}

// An ORM takes an object with no keys for "all rows", so a filter and its promise have one that throws when it is read.
const NOT_A_QUERY = { enumerable: true, get: refuse };

/** The promise of a filter. */
export class FilterPromise<Row> extends Promise<PolicyFilter<Row>> {
  static override readonly [Symbol.species] = Promise;

  static of<Row>(select: () => Awaitable<Selection>): Promise<PolicyFilter<Row>> {
    const promise = new FilterPromise<Row>((resolve) =>
      resolve(andThen(select(), (selection) => new PolicyFilter(selection))),
    );
    return Object.defineProperty(promise, 'notAQuery', NOT_A_QUERY);
  }
}

// Drizzle calls the first, and Mongoose the second. MikroORM takes the filter for a key, and makes text of it.
for (const { prototype } of [PolicyFilter, FilterPromise]) {
  for (const name of ['getSQL', 'toObject', 'toString'])
    void Object.defineProperty(prototype, name, { value: refuse });
}
