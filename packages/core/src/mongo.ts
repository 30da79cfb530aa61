import type { Clause, FieldTest } from './policy/condition.js';
import { assertWhere, queryOf, type PolicyFilter } from './policy/filter.js';

/** A query of MongoDB. The policy's part adds no type that could clash with the driver's or with Mongoose's. */
export interface MongoWhere {
  /** The conditions that a document must all match. */
  $and: Record<never, never>[];
}

// A query is a document, of at most 16 MiB.
const MAX_VALUES = 100_000;

/**
 * A query for MongoDB's driver or Mongoose, with the filter's documents.
 *
 * @param where The app's own, which can only narrow it.
 * @throws {TypeError} For anything but a filter, a field name with `$` or a dot, and a query with too many values.
 * @example
 * Order.find(toMongo(await orderPolicy.filter('read'), { status: 'paid' })).limit(20);
 */
export function toMongo<Row>(filter: PolicyFilter<Row>, where?: object): MongoWhere {
  assertWhere(where, 'toMongo');
  const { label, clauses } = queryOf(filter, 'toMongo', MAX_VALUES);
  const allowed =
    clauses === 'all'
      ? {}
      : clauses.length === 0
        ? none()
        : {
            $or: clauses.map((clause) => ({
              $and: [...clause.map((test) => conditionOf(test, label)), ...guardsOf(clause)],
            })),
          };
  return { $and: where ? [allowed, where] : [allowed] };
}

const none = (): object => ({ _id: { $in: [] } });

/**
 * Mongoose's `strictQuery: true` drops the test of a field that is not in the schema, such as `id`, which would leave all documents.
 * A guard holds for every document, until its own test of that field is dropped. Then it holds for none.
 */
function guardsOf(clause: Clause): object[] {
  const fields = new Set(clause.map(({ field }) => field));
  return [...fields].map((field) => ({ $or: [{ [field]: { $nin: [] } }, none()] }));
}

function conditionOf(test: FieldTest, label: string): object {
  if (/^\$|\./.test(test.field)) {
    throw new TypeError(
      `${label}: MongoDB would read the field ${JSON.stringify(test.field)} as an operator or a path.`,
    );
  }
  return { [test.field]: operatorOf(test) };
}

function operatorOf({ operator, value }: FieldTest): object {
  if (operator === 'isNull') return value ? { $eq: null } : { $ne: null };
  if (operator === 'in') return { $in: [...value] };
  // Unlike SQL, MongoDB keeps a null or missing field for "not equal".
  if (operator === 'not' || operator === 'notIn') return { $nin: [...[value].flat(), null] };
  return { [`$${operator}`]: value };
}
