// Outside `find`, TypeORM takes one value for a column (`shopId`) and its relation (`shop`). An object in `shop` replaces
// the policy's operator in `shopId`. Anything else in `shop` is replaced by that operator, which is then used twice.
// Only the entity's metadata says which relation has which column. So we watch how TypeORM uses the policy's operators.
import { Raw } from 'typeorm';
import type { FieldNode } from '../tree.js';
import { isOperator, reusable, type Operator, type Where } from './copies.js';

/** Tests that must all hold. */
export type Clause = readonly FieldNode[];

interface Alternative {
  readonly where: Where;
  /** The policy's part of `where`. */
  readonly clause: Clause;
}

/** What TypeORM did with the policy's operator for one field, in the query that it is building. */
interface Usage {
  readonly field: string;
  isRead: boolean;
  timesInSql: number;
}

const UNUSED = { isRead: false, timesInSql: 0 };

/** The list for TypeORM. If it may name a relation, it ends with a check that throws before a wrong query is sent. */
export function checkedAlternatives(alternatives: readonly Alternative[], allowsAll: boolean): Where[] {
  const test = alternatives.find(mayNameRelation)?.clause[0];
  if (!test) return alternatives.map(({ where }) => reusable(where));

  const usages: Usage[] = [];
  const watched = alternatives.map(({ where, clause }) => {
    const own = new Map(clause.map(({ field }) => [field, { field, ...UNUSED }]));
    usages.push(...own.values());
    return reusable(where, (field, copy) => {
      const usage = own.get(field);
      if (usage && isOperator(copy)) watch(copy, usage);
    });
  });
  return [...watched, lastAlternative(test, usages, allowsAll)];
}

/** Any object may be a relation that replaces the policy. An id or an operator cannot do that, and we notice it only by its name. */
function mayNameRelation({ where, clause }: Alternative): boolean {
  return Object.entries(where).some(
    ([name, value]) =>
      isObject(value) || clause.some(({ field }) => field !== name && field.startsWith(name)),
  );
}

function isObject(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return !(isOperator(value) || value instanceof Date || value instanceof Uint8Array);
}

/** TypeORM reads `useParameter` each time it puts an operator into SQL. Of an `Equal`, `find` reads only `value`. */
function watch(operator: Operator, usage: Usage): void {
  usage.isRead = false;
  onRead(operator, 'value', () => (usage.isRead = true));
  onRead(operator, 'useParameter', () => {
    usage.isRead = true;
    usage.timesInSql++;
  });
}

/** Matches no row. It names no relation, so TypeORM always reads it, and does so after the other alternatives. */
function lastAlternative(test: FieldNode, usages: readonly Usage[], allowsAll: boolean): Where {
  const reset = () => usages.forEach((usage) => Object.assign(usage, UNUSED));
  function check() {
    const wrong = usages.find(({ isRead, timesInSql }) => timesInSql > 1 || !(isRead || allowsAll));
    if (!wrong) return;
    reset();
    throw droppedCondition(wrong.field);
  }
  // With this test SQLite still uses its indexes. A column that is only tested for null may have no `=`, as with `json`.
  const indexed = test.operator === 'isNull' && !allowsAll ? 'IS NULL' : '= NULL';
  const operator: Operator = Raw((column) => {
    check();
    reset();
    return `(${column} ${indexed} AND 0 = 1)`;
  });
  // It has no value to transform. TypeORM 0.3 lets a transformer replace the whole operator, but reads its tag first.
  operator.transformValue = () => {};
  onRead(operator, '@instanceof', check);
  return test.field.split('.').reduceRight<unknown>((value, name) => ({ [name]: value }), operator) as Where;
}

/** The getter is on the prototype, so that a copy has it too, as when the list is the `where` of another `toTypeOrm`. */
function onRead(
  operator: Operator,
  name: 'value' | 'useParameter' | '@instanceof',
  listener: () => unknown,
): void {
  const prototype = Object.getPrototypeOf(operator) as object;
  const original = Object.hasOwn(operator, name) ? { [name]: operator[name] } : prototype;
  function get(this: Operator): unknown {
    listener();
    return Reflect.get(original, name, this);
  }
  Reflect.deleteProperty(operator, name);
  Object.setPrototypeOf(operator, Object.create(prototype, { [name]: { get } }) as object);
}

function droppedCondition(field: string): TypeError {
  const column = JSON.stringify(field);
  return new TypeError(
    `toTypeOrm: TypeORM would drop a condition on the policy's column ${column}. A write or a query builder does so if where names a relation that uses the column. Name the column ${column} in where, not the relation. TypeORM 0.3 also does so if the column's transformer cannot handle a FindOperator: upgrade to TypeORM 1.`,
  );
}
