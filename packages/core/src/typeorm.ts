import type { DataSource, FindOptionsWhere, ObjectLiteral, Repository } from 'typeorm';
import type { PolicyFilter } from './policy/filter.js';
import { assertWhere, MAX_SQL_VALUES, queryOf } from './policy/query.js';
import type { Where } from './policy/typeorm/copies.js';
import { refusingUseAsIds } from './policy/typeorm/old-versions.js';
import { asOperators } from './policy/typeorm/operators.js';
import { asRaw } from './policy/typeorm/raw.js';

/**
 * A `where` for TypeORM's `find`, `count`, `update` and `delete`, with the filter's rows. Pass it on unchanged.
 *
 * `is` also reaches into an embedded entity. In your own `where`, TypeORM cannot filter a write by a related entity's fields,
 * apart from its key. The values count once for each of your alternatives. A copy of the result, such as `[...where]`, loses the
 * protection for TypeORM 0.3.22.
 *
 * Without `repository`, the entity needs an `id` or the policy a `key`, and there are three more limits:
 *
 * - **If a rule names the column `shopId`, name that in your `where`, and not the relation `shop`.** Outside `find` and `count`,
 *   TypeORM keeps only one condition for the two. An extra alternative at the end of the list makes such a query throw, but only
 *   if the column's name starts with the relation's. For `{ seller: Equal(id) }` on the column `shopId`, a write ignores your
 *   condition, and changes every row that the policy and your other fields allow.
 * - On TypeORM 0.3, a column with a transformer can select the wrong rows, because the transformer gets the operator.
 * - SQLite refuses about 1,000 alternatives, and each restriction is repeated for each rule.
 *
 * @param where The app's own, which can only narrow it. An empty list of alternatives selects no rows.
 * @param repository The one that runs the query. A rule with `is` or `some` needs it, and so does a column with a transformer on TypeORM 0.3.
 * @throws {TypeError} For anything but a filter, and for a query with too many values. Without `repository`, a write or a
 * query builder throws if `where` names a relation, such as `shop`, and a rule names its column, such as `shopId`. On TypeORM
 * 0.3.22 or older, a repository's `update`, `delete`, `softDelete` and `restore` throw if they would drop the filter.
 * @example
 * const where = toTypeOrm(await orderPolicy.filter('read'), { status: 'paid' }, repository);
 * await repository.findAndCount({ where, take: 20 });
 */
export function toTypeOrm<Row, Entity extends Row = Row>(
  filter: PolicyFilter<Row>,
  where?: FindOptionsWhere<NoInfer<Entity>> | FindOptionsWhere<NoInfer<Entity>>[],
  repository?: Repository<Entity & ObjectLiteral>,
): FindOptionsWhere<Entity>[] {
  const own = (Array.isArray(where) ? where : [where === undefined ? {} : where]) as Where[];
  for (const alternative of own) assertWhere(alternative ?? null, 'toTypeOrm');
  const query = queryOf(filter, 'toTypeOrm', MAX_SQL_VALUES, own.length);
  const alternatives =
    repository === undefined
      ? asOperators(query, own)
      : asRaw(query, own, repository?.metadata, sourceOf(repository));
  return refusingUseAsIds(alternatives) as FindOptionsWhere<Entity>[];
}

function sourceOf(repository: unknown): DataSource {
  const { manager } = Object(repository) as {
    manager?: { dataSource?: DataSource; connection?: DataSource };
  };
  // TypeORM 0.3 calls it `connection`.
  const source = manager?.dataSource ?? manager?.connection;
  if (source) return source;
  throw new TypeError(
    "toTypeOrm: the third argument must be the entity's repository, or be left out. A mock has no metadata.",
  );
}
