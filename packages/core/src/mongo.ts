import type { PolicyFilter } from './policy/filter.js';
import { assertWhere, queryOf } from './policy/query.js';
import { partsOf, type ConditionNode, type FieldNode } from './policy/tree.js';

/** A query of MongoDB. The policy's part adds no type that could clash with the driver's or with Mongoose's. */
export interface MongoWhere {
  /** The conditions that a document must all match. */
  $and: Record<never, never>[];
}

// A query is a document, of at most 16 MiB.
const MAX_VALUES = 100_000;

/**
 * A query for MongoDB's driver or Mongoose, with the filter's documents. `is` and `some` test embedded documents.
 *
 * If Mongoose's `strictQuery: true` drops a field, a condition on that field matches nothing.
 *
 * @param where The app's own, which can only narrow it.
 * @throws {TypeError} For anything but a filter, a field name with `$` or a dot, and a query with too many values.
 * @example
 * OrderModel.find(toMongo(await orderPolicy.filter('read'), { status: 'paid' })).limit(20);
 */
export function toMongo<Row>(filter: PolicyFilter<Row>, where?: object): MongoWhere {
  assertWhere(where, 'toMongo');
  const { label, condition } = queryOf(filter, 'toMongo', MAX_VALUES);
  const allowed =
    condition === true ? {} : condition === false ? none() : queryFor(condition, label, '', true);
  return { $and: where ? [allowed, where] : [allowed] };
}

const none = (): object => ({ _id: { $in: [] } });

/** `prefix` is the path to an embedded document. Inside `$elemMatch`, the guards of the outer query apply. */
function queryFor(condition: ConditionNode, label: string, prefix: string, hasGuards: boolean): object {
  function partOf(node: ConditionNode): object {
    if ('conditions' in node) return queryFor(node, label, prefix, hasGuards);
    if (/^\$|\./.test(node.field)) {
      throw new TypeError(
        `${label}: MongoDB would read the field ${JSON.stringify(node.field)} as an operator or a path.`,
      );
    }
    const path = prefix + node.field;
    if (node.type === 'field') return { [path]: operatorOf(node) };
    const inner = node.condition;
    if (node.type === 'some')
      return inner === true
        ? { [`${path}.0`]: { $exists: true } }
        : { [path]: { $elemMatch: queryFor(inner, label, '', false) } };
    // The fields of a missing document are null too, and so are those of a reference. Mongoose refuses `{}` for a reference.
    const exists = [{ [path]: { $ne: null } }, { $or: [{ [path]: { $eq: {} } }, { [path]: { $ne: {} } }] }];
    return { $and: inner === true ? exists : [...exists, queryFor(inner, label, `${path}.`, hasGuards)] };
  }
  const alternatives = partsOf(condition, 'or').map((alternative) => partsOf(alternative, 'and'));
  return {
    $or: alternatives.map((parts) => ({
      $and: [...parts.map(partOf), ...(hasGuards ? guardsOf(parts, prefix) : [])],
    })),
  };
}

/**
 * Mongoose's `strictQuery: true` drops the test of a field that is not in the schema, such as `id`, which would leave all documents.
 * A guard holds for every document, until its own test of that field is dropped. Then it holds for none.
 */
function guardsOf(parts: readonly ConditionNode[], prefix: string): object[] {
  const paths = parts.flatMap((node) => ('field' in node ? pathsIn(node, prefix) : []));
  return [...new Set(paths)].map((path) => ({ $or: [{ [path]: { $nin: [] } }, none()] }));
}

function pathsIn(node: ConditionNode, prefix: string): string[] {
  if ('conditions' in node) return node.conditions.flatMap((part) => pathsIn(part, prefix));
  const path = prefix + node.field;
  return node.type === 'field' || node.condition === true ? [path] : pathsIn(node.condition, `${path}.`);
}

function operatorOf({ operator, value }: FieldNode): object {
  if (operator === 'isNull') return value ? { $eq: null } : { $ne: null };
  if (operator === 'in') return { $in: [...value] };
  // Unlike SQL, MongoDB keeps a null or missing field for "not equal".
  if (operator === 'not' || operator === 'notIn') return { $nin: [...[value].flat(), null] };
  return { [`$${operator}`]: value };
}
