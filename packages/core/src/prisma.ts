import type { FieldTest } from './policy/condition.js';
import { assertWhere, queryOf, type PolicyFilter } from './policy/filter.js';
import { matches } from './policy/match.js';

/** The type of the app's own `where`, as Prisma takes it. The policy's part adds no type that could clash with Prisma's. */
export type PrismaWhere<Where> = Where extends Date | Uint8Array | ((...args: never) => unknown)
  ? Where
  : { -readonly [Key in keyof Where]: PrismaWhere<Where[Key]> };

const RESERVED = ['AND', 'OR', 'NOT'];

/**
 * A `where` for Prisma, with the filter's rows. With a unique field in `where`, it also fits `findUnique`, `update` and `delete`.
 *
 * @param where The app's own, which can only narrow it.
 * @param fields The model's, such as `prisma.order.fields`. Without them, Prisma throws for `notIn: []` or `isNull: false` on a required column.
 * @throws {TypeError} For anything but a filter, and for a query with too many values.
 * @example
 * prisma.order.findMany({ where: toPrisma(await orderPolicy.filter('read'), { status: 'paid' }), take: 20 });
 */
export function toPrisma<Row, const Where extends object = Record<never, never>>(
  filter: PolicyFilter<Row>,
  where?: Where,
  fields?: object,
): PrismaWhere<Where> {
  assertWhere(where, 'toPrisma');
  const { label, key, clauses } = queryOf(filter, 'toPrisma');
  const { AND: own = [], ...rest } = (where ?? {}) as { AND?: object | object[] };
  // Prisma ignores an empty OR inside an AND, and `{}` inside an OR.
  const allowed =
    clauses === 'all' || clauses.length === 0
      ? { [key]: { [clauses === 'all' ? 'notIn' : 'in']: [] } }
      : {
          OR: clauses.map((clause) => ({
            AND: clause.map((test) => withoutRounding(conditionOf(test, label, fields), test)),
          })),
        };
  return { ...rest, AND: [allowed, ...[own].flat()] } as PrismaWhere<Where>;
}

function conditionOf({ field, kind, operator, value }: FieldTest, label: string, fields?: object): object {
  if (RESERVED.includes(field))
    throw new TypeError(`${label}: Prisma would read the field ${field} as an operator.`);
  if (operator === 'isNull') return { [field]: value ? null : notNull(field, label, fields) };
  if (operator !== 'in' && operator !== 'notIn')
    return { [field]: { [operator === 'eq' ? 'equals' : operator]: value } };
  if (kind !== 'boolean') return { [field]: { [operator]: [...value] } };
  // Prisma has no lists for booleans.
  const each = [...new Set(value)].map((item) => ({
    [field]: { [operator === 'in' ? 'equals' : 'not']: item },
  }));
  return operator === 'in' ? { OR: each } : { AND: each };
}

/** For a column of integers Prisma cuts 1.5 to 1, so that `gte: 1.5` would find a 1. This decides such integers itself. */
function withoutRounding(condition: object, test: FieldTest): object {
  if (test.kind !== 'number') return condition;
  const fractions = ([test.value].flat() as number[]).filter((value) => !Number.isInteger(value));
  if (fractions.length === 0) return condition;
  const { field } = test;
  const cut = [...new Set(fractions.map(Math.trunc))];
  const selection = { label: field, key: field, absentIsNull: false, isAll: false, clauses: [[test]] };
  const passing = cut.filter((value) => matches(selection, { [field]: value }));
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
