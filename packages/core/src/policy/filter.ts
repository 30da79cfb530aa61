import { inspect } from 'node:util';
import { andThen, isThenable, type Awaitable } from '../shared/awaitable.js';
import type { Clause, FieldTest } from './condition.js';
import { matches, type Selection } from './match.js';

/**
 * The rows that one caller may use for one action. `policy.filter()` makes it. Give it to a query through an adapter,
 * such as `toTypeOrm` or `toPrisma`.
 */
export class PolicyFilter<Row> {
  readonly #selection: Selection;

  /** @internal */
  constructor(selection: Selection) {
    this.#selection = selection;
    Object.freeze(Object.defineProperty(this, 'notAQuery', NOT_A_QUERY));
  }

  /**
   * Whether the row is one of them, as `policy.can` would say.
   *
   * @throws {TypeError} If the row lacks a field that a rule names, or has another type in it.
   */
  readonly matches = (row: Row): boolean => matches(this.#selection, row);

  /** @internal */
  static selectionOf(filter: unknown, adapter: string): Selection {
    if (typeof filter === 'object' && filter !== null && #selection in filter) return filter.#selection;
    const fix = isThenable(filter)
      ? 'It got a promise: await policy.filter().'
      : 'Pass what policy.filter() gives.';
    throw new TypeError(`${adapter} takes a policy's filter. ${fix}`);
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

// What Drizzle and Mongoose call.
for (const { prototype } of [PolicyFilter, FilterPromise]) {
  void Object.defineProperties(prototype, { getSQL: { value: refuse }, toObject: { value: refuse } });
}

// Below what PostgreSQL's drivers, MySQL, SQLite and Prisma take in one statement, with room for the app's own.
export const MAX_SQL_VALUES = 32_000;

/** A filter as an adapter needs it: with no clauses it selects no rows, and no list in it is empty. */
export interface Query {
  readonly label: string;
  readonly key: string;
  readonly clauses: readonly Clause[] | 'all';
}

/** `copies` is how often the adapter repeats each value. */
export function queryOf(filter: unknown, adapter: string, maxValues = MAX_SQL_VALUES, copies = 1): Query {
  const { label, key, isAll, clauses: given } = PolicyFilter.selectionOf(filter, adapter);
  if (isAll) return { label, key, clauses: 'all' };
  const clauses = [];
  let count = 0;
  for (const clause of given) {
    if (clause.some(({ operator, value }) => operator === 'in' && value.length === 0)) continue;
    clauses.push(clause.map(withoutEmptyList));
    for (const { value } of clause) count += copies * (Array.isArray(value) ? value.length : 1);
  }
  if (count <= maxValues) return { label, key, clauses };
  throw new TypeError(
    `${label}: the query would have ${count} values, and ${adapter} takes at most ${maxValues}. Filter by a column that the rows share, such as a tenant's id, not by a list of their ids.`,
  );
}

function withoutEmptyList(test: FieldTest): FieldTest {
  const isEmpty = test.operator === 'notIn' && test.value.length === 0;
  return isEmpty ? { field: test.field, kind: undefined, operator: 'isNull', value: false } : test;
}

/** The app's own `where`, which is an object or is left out. */
export function assertWhere(where: unknown, adapter: string): void {
  if (
    where === undefined ||
    (typeof where === 'object' && where !== null && !Array.isArray(where) && !isThenable(where))
  )
    return;
  throw new TypeError(`${adapter}: where must be an object, or be left out.`);
}
