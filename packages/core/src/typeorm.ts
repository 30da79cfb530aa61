import {
  And,
  Equal,
  In,
  IsNull,
  LessThan,
  LessThanOrEqual,
  MoreThan,
  MoreThanOrEqual,
  Not,
  type FindOptionsWhere,
} from 'typeorm';
import type { Clause, FieldTest } from './policy/condition.js';
import { assertWhere, MAX_SQL_VALUES, queryOf, type PolicyFilter } from './policy/filter.js';
import { copyOf, isOperator, type Operator, type Where } from './policy/typeorm/copies.js';
import { refusingUseAsIds } from './policy/typeorm/old-versions.js';
import { checkedAlternatives } from './policy/typeorm/usage-check.js';

const COMPARISONS = {
  eq: Equal,
  not: Not,
  lt: LessThan,
  lte: LessThanOrEqual,
  gt: MoreThan,
  gte: MoreThanOrEqual,
};

/**
 * A `where` for TypeORM's `find`, `count`, `update` and `delete`, with the filter's rows.
 *
 * @param where The app's own, which can only narrow it. An empty list of alternatives selects no rows.
 * @throws {TypeError} For anything but a filter, and for a query with too many values. A write or a query builder throws
 * if `where` names a relation, such as `shop`, and a rule names its column, such as `shopId`. On TypeORM 0.3.22 or older,
 * a repository's `update`, `delete`, `softDelete` and `restore` throw if they would drop the filter.
 * @example
 * repository.findAndCount({ where: toTypeOrm(await orderPolicy.filter('read'), { status: 'paid' }), take: 20 });
 */
export function toTypeOrm<Row, Entity extends Row = Row>(
  filter: PolicyFilter<Row>,
  where?: FindOptionsWhere<NoInfer<Entity>> | FindOptionsWhere<NoInfer<Entity>>[],
): FindOptionsWhere<Entity>[] {
  const own = (Array.isArray(where) ? where : [where === undefined ? {} : where]) as Where[];
  for (const alternative of own) assertWhere(alternative ?? null, 'toTypeOrm');
  const { key, clauses } = queryOf(filter, 'toTypeOrm', MAX_SQL_VALUES, own.length);
  // TypeORM has no AND of ORs, so each alternative of one side is joined with each of the other. It refuses to write with `{}`.
  const allowed: readonly Clause[] =
    clauses === 'all' ? [[{ field: key, kind: undefined, operator: 'isNull', value: false }]] : clauses;
  const joined = allowed.flatMap((clause) =>
    own.map((alternative) => ({ where: join(clause, alternative), clause })),
  );
  const alternatives =
    joined.length > 0 ? checkedAlternatives(joined, clauses === 'all') : [{ [key]: In([]) }];
  return refusingUseAsIds(alternatives) as FindOptionsWhere<Entity>[];
}

function join(clause: Clause, own: Where): Where {
  const joined = copyOf({ ...own }) as Where;
  for (const field of new Set(clause.map((test) => test.field))) {
    const operators = clause.filter((test) => test.field === field).map(operatorOf);
    const given = Object.hasOwn(joined, field) ? joined[field] : undefined;
    if (given !== undefined)
      operators.push(isOperator(given) ? given : given === null ? IsNull() : Equal(given));
    // Leaving it out would widen the app's own condition, as in a delete by an id that is missing.
    else if (Object.hasOwn(joined, field))
      throw new TypeError(
        `toTypeOrm: the field ${JSON.stringify(field)} of where is undefined. Leave it out.`,
      );
    joined[field] = operators.length > 1 ? And(...operators) : operators[0];
  }
  return joined;
}

function operatorOf({ operator, value }: FieldTest): Operator {
  if (operator === 'isNull') return value ? IsNull() : Not(IsNull());
  if (operator === 'in' || operator === 'notIn')
    return operator === 'in' ? In([...value]) : Not(In([...value]));
  return COMPARISONS[operator]<unknown>(value);
}
