import type { PolicyFilter } from './policy/filter.js';
import { passes } from './policy/match.js';
import { assertWhere, queryOf, type Query } from './policy/query.js';
import { partsOf, type ConditionNode, type FieldNode } from './policy/tree.js';

/** The type of the app's own `where`, as Prisma takes it. The policy's part adds no type that could clash with Prisma's. */
export type PrismaWhere<Where> = Where extends readonly (infer Item)[]
  ? PrismaWhere<Item>[]
  : Where extends Date | Uint8Array | ((...args: never) => unknown)
    ? Where
    : // Only a literal needs its `readonly` taken off. This leaves Prisma's own types and classes as they are.
      Partial<Where> extends Where
      ? Where
      : { [Key in keyof Where]: Where[Key] } extends Where
        ? { -readonly [Key in keyof Where]: PrismaWhere<Where[Key]> }
        : Where;

const RESERVED = ['AND', 'OR', 'NOT'];

/**
 * A `where` for Prisma, with the filter's rows. With a unique field in `where`, it also fits `findUnique`, `update` and `delete`.
 *
 * If the model has no `id`, set the policy's `key`. Prisma throws for `isNull: true` on a required column, and `fields` does not
 * help inside a relation. On SQLite, it takes fewer than 1,000 alternatives.
 *
 * @param where The app's own, which can only narrow it.
 * @param fields The model's, such as `prisma.order.fields`. Without them, Prisma throws for `notIn: []` or `isNull: false` on a required column.
 * @throws {TypeError} For anything but a filter, and for a query with too many values.
 * @example
 * await prisma.task.findMany({ where: toPrisma(await taskPolicy.filter('read'), { projectId: 7 }), take: 20 });
 */
export function toPrisma<Row, const Where extends object = Record<never, never>>(
  filter: PolicyFilter<Row>,
  where?: Where,
  fields?: object,
): PrismaWhere<Where> {
  assertWhere(where, 'toPrisma');
  const query = queryOf(filter, 'toPrisma');
  const { label, condition } = query;
  const { AND: own = [], ...rest } = (where ?? {}) as { AND?: object | object[] };
  const allowed =
    typeof condition === 'boolean' ? constantOf(condition, query) : whereOf(condition, label, fields);
  return { ...rest, AND: [allowed, ...[own].flat()] } as PrismaWhere<Where>;
}

/** Prisma ignores an empty OR inside an AND, and `{}` inside an OR. So "no rows" and "all rows" need a field that the model has. */
function constantOf(isAll: boolean, { key }: Query): object {
  const test = { [key?.[0] ?? 'id']: { [isAll ? 'notIn' : 'in']: [] } };
  if (key) return test;
  // Prisma's error for an unknown `id` quotes this object. `toJSON` keeps the advice from `strictUndefinedChecks`.
  const advised = { ...test, "If this model has no id, set the policy's key": undefined };
  return Object.defineProperty(advised, 'toJSON', { value: () => test });
}

function whereOf(condition: ConditionNode, label: string, fields?: object): object {
  function partOf(node: ConditionNode): object {
    if ('conditions' in node) return whereOf(node, label, fields);
    if (RESERVED.includes(node.field))
      throw new TypeError(`${label}: Prisma would read the field ${node.field} as an operator.`);
    if (node.type === 'field') return withoutRounding(testOf(node, label, fields), node);
    return { [node.field]: { [node.type]: node.condition === true ? {} : whereOf(node.condition, label) } };
  }
  return {
    OR: partsOf(condition, 'or').map((alternative) => ({ AND: partsOf(alternative, 'and').map(partOf) })),
  };
}

function testOf({ field, operator, value }: FieldNode, label: string, fields?: object): object {
  if (operator === 'isNull') return { [field]: value ? null : notNull(field, label, fields) };
  if (operator !== 'in' && operator !== 'notIn')
    return { [field]: { [operator === 'eq' ? 'equals' : operator]: value } };
  if (typeof value[0] !== 'boolean') return { [field]: { [operator]: [...value] } };
  // Prisma has no lists for booleans.
  const each = [...new Set(value)].map((item) => ({
    [field]: { [operator === 'in' ? 'equals' : 'not']: item },
  }));
  return operator === 'in' ? { OR: each } : { AND: each };
}

/** For a column of integers Prisma cuts 1.5 to 1, so that `gte: 1.5` would find a 1. This decides such integers itself. */
function withoutRounding(condition: object, test: FieldNode): object {
  const fractions = [test.value]
    .flat()
    .filter((value) => typeof value === 'number' && !Number.isInteger(value));
  if (fractions.length === 0) return condition;
  const { field } = test;
  const cut = [...new Set((fractions as number[]).map(Math.trunc))];
  const passing = cut.filter((value) => passes({ ...test, kind: 'number' }, value, field, field));
  return { OR: [{ AND: [condition, { [field]: { notIn: cut } }] }, { [field]: { in: passing } }] };
}

/** Prisma refuses `null` for a required column. But any column equals itself just when it is not null. */
function notNull(field: string, label: string, fields?: object): object {
  if (fields === undefined) return { not: null };
  const column = (fields as Record<string, { name?: unknown } | undefined> | null)?.[field];
  if (column?.name === field) return { equals: column };
  throw new TypeError(
    `${label}: toPrisma's fields have no ${JSON.stringify(field)}. Pass the model's, such as prisma.order.fields.`,
  );
}
