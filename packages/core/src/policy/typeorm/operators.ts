// A filter as TypeORM's own operators. This needs no metadata, and so cannot follow a relation.
import { And, Equal, In, IsNull, LessThan, LessThanOrEqual, MoreThan, MoreThanOrEqual, Not } from 'typeorm';
import { keyFieldsOf } from '../keys.js';
import { MAX_SQL_VALUES, valuesIn, type Query } from '../query.js';
import type { ConditionNode, FieldNode } from '../tree.js';
import { copyOf, isOperator, type Operator, type Where } from './copies.js';
import { checkedAlternatives, type Clause } from './usage-check.js';

const COMPARISONS = {
  eq: Equal,
  not: Not,
  lt: LessThan,
  lte: LessThanOrEqual,
  gt: MoreThan,
  gte: MoreThanOrEqual,
};

const PASS_REPOSITORY = 'Pass the repository, as in toTypeOrm(filter, where, repository).';

export function asOperators(query: Query, own: readonly Where[]): Where[] {
  const { label, condition } = query;
  const key = keyFieldsOf(query)[0] as string;
  // TypeORM refuses to write with `{}`.
  const any = { type: 'field', field: key, operator: 'isNull', value: false } as const;
  // TypeORM has no AND of ORs, so each alternative of one side is joined with each of the other.
  const clauses =
    condition === false ? [] : clausesOf(condition === true ? any : condition, label, own.length);
  const joined = clauses.flatMap((clause) =>
    own.map((alternative) => ({ where: join(clause, alternative), clause })),
  );
  return joined.length > 0 ? checkedAlternatives(joined, condition === true) : [{ [key]: In([]) }];
}

/** The condition as alternatives, each a list of tests. `copies` is how often each will be repeated. */
function clausesOf(node: ConditionNode, label: string, copies: number): Clause[] {
  if (node.type === 'field') return [[node]];
  if (!('conditions' in node))
    throw new TypeError(
      `${label}: toTypeOrm needs the entity's metadata to follow the relation ${JSON.stringify(node.field)}. ${PASS_REPOSITORY}`,
    );
  const parts = node.conditions.map((part) => clausesOf(part, label, copies));
  const count = (clauses: Clause[]): number => clauses.flat().reduce((sum, test) => sum + valuesIn(test), 0);
  function assertWithinLimit(values: number): void {
    if (values * copies > MAX_SQL_VALUES)
      throw new TypeError(
        `${label}: with each restriction repeated for each rule, the query would have more than ${MAX_SQL_VALUES} values. ${PASS_REPOSITORY}`,
      );
  }
  if (node.type === 'or') {
    assertWithinLimit(count(parts.flat()));
    return parts.flat();
  }
  return parts.reduce((left, right) => {
    assertWithinLimit(count(left) * right.length + count(right) * left.length);
    return left.flatMap((first) => right.map((second) => [...first, ...second]));
  });
}

function join(clause: Clause, own: Where): Where {
  const joined = copyOf({ ...own }) as Where;
  for (const field of new Set(clause.map((test) => test.field))) {
    narrow(joined, field, clause.filter((test) => test.field === field).map(operatorOf));
  }
  return joined;
}

/** Adds operators to whatever the app's own `where` says of a field. */
export function narrow(where: Where, field: string, operators: Operator[]): void {
  const given = Object.hasOwn(where, field) ? where[field] : undefined;
  if (given !== undefined)
    operators.push(isOperator(given) ? given : given === null ? IsNull() : Equal(given));
  // Leaving it out would widen the app's own condition, as in a delete by an id that is missing.
  else if (Object.hasOwn(where, field))
    throw new TypeError(`toTypeOrm: the field ${JSON.stringify(field)} of where is undefined. Leave it out.`);
  where[field] = operators.length > 1 ? And(...operators) : operators[0];
}

function operatorOf({ operator, value }: FieldNode): Operator {
  if (operator === 'isNull') return value ? IsNull() : Not(IsNull());
  if (operator === 'in' || operator === 'notIn')
    return operator === 'in' ? In([...value]) : Not(In([...value]));
  return COMPARISONS[operator]<unknown>(value);
}
