// A filter as SQL in one `Raw`, written from an entity's metadata. TypeORM's own relation conditions are joins, which
// cut loaded relations short and cannot be in a write.
import { Raw, type DataSource, type EntityMetadata, type ValueTransformer } from 'typeorm';
import { assertFits, type ColumnType, type Query } from '../query.js';
import { writeSql, type Join, type Sql, type Table } from '../sql-writer.js';
import type { FieldNode } from '../tree.js';
import type { FieldValue } from '../values.js';
import { copyOf, reusable, type Where } from './copies.js';
import { narrow } from './operators.js';

type Column = EntityMetadata['columns'][number];
type Relation = EntityMetadata['relations'][number];

/** The SQL gets the name of the query's own table late, when TypeORM builds the query. */
type Late = (root: string) => string;

const NUMBERS =
  /^(?:(?:tiny|small|medium|big|unsigned big )?int(?:eger|\d)?|dec(?:imal)?|numeric|real|float\d?|double.*)$/;
const TEXTS = /char|text/;

// Several filters may be in one query, which has one list of parameters.
let parameterCount = 0;

export function asRaw(
  { label, condition }: Query,
  own: readonly Where[],
  metadata: EntityMetadata,
  source: DataSource,
): Where[] {
  const writer = new Writer(label, source.driver);
  const parts = writeSql(
    own.length > 0 && condition,
    writer.table(metadata, (root) => root),
  );
  return (own.length > 0 ? own : [{}]).map((alternative) => {
    const where = copyOf({ ...alternative }) as Where;
    const { propertyPath } = carrierOf(metadata, where, label);
    // In a select, `path` is `Alias.property`. A write has no alias.
    function sqlFor(path: string): string {
      const alias = path.slice(0, -propertyPath.length - 1);
      const root = alias ? source.driver.escape(alias) : writer.nameOf(metadata);
      return parts.map((part) => (typeof part === 'string' ? part : part(root))).join('');
    }
    narrow(where, propertyPath, [Raw(sqlFor, writer.parameters)]);
    return reusable(where);
  });
}

/**
 * The column that holds the `Raw`. TypeORM would replace the `Raw` with a transformer's result, or with the id from a
 * relation in the app's `where`. The key comes last, because an app is most likely to set that afterwards.
 */
function carrierOf({ columns, name }: EntityMetadata, where: Where, label: string): Column {
  const usable = columns.filter(
    ({ transformer, isVirtual, isVirtualProperty, embeddedMetadata, relationMetadata }) =>
      !transformer &&
      !isVirtual &&
      !isVirtualProperty &&
      !embeddedMetadata &&
      !(relationMetadata && Object.hasOwn(where, relationMetadata.propertyPath.split('.')[0] as string)),
  );
  const carrier =
    usable.findLast(({ isPrimary, propertyPath }) => !isPrimary && !Object.hasOwn(where, propertyPath)) ??
    usable[0];
  if (carrier) return carrier;
  throw new TypeError(
    `${label}: toTypeOrm needs a column of ${name} that has no transformer, and whose relation is not in where. Name columns in where, not relations.`,
  );
}

class Writer {
  readonly parameters: Record<string, unknown[]> = {};
  readonly #label: string;
  readonly #driver: DataSource['driver'];

  constructor(label: string, driver: DataSource['driver']) {
    this.#label = label;
    this.#driver = driver;
  }

  nameOf({ tablePath }: EntityMetadata): string {
    return tablePath
      .split('.')
      .map((part) => part && this.#driver.escape(part))
      .join('.');
  }

  /** `prefix` is the path to an embedded entity. */
  table(entity: EntityMetadata, name: Late, prefix = ''): Table<Late> {
    return {
      column: (test) => this.#sqlOf(this.#columnOf(entity, prefix + test.field, test), name),
      values: (test, values) => {
        const column = this.#columnOf(entity, prefix + test.field, test);
        return this.#bind(values.map((value) => this.#stored(value, column, test)));
      },
      follow: ({ type, field }, alias) => {
        const path = prefix + field;
        const relation = entity.findRelationWithPropertyPath(path);
        if (!relation && type === 'is' && entity.findEmbeddedWithPropertyPath(path))
          return { table: this.table(entity, name, `${path}.`), on: [] };
        if (!relation)
          throw new TypeError(`${this.#label}: ${entity.name} has no relation ${JSON.stringify(path)}.`);
        const needed = relation.isOneToMany || relation.isManyToMany ? 'some' : 'is';
        if (type === needed) return this.#join(relation, name, alias);
        throw new TypeError(
          `${this.#label}: ${entity.name}.${path} is a ${relation.relationType} relation. Test it with ${needed}.`,
        );
      },
    };
  }

  #columnOf(entity: EntityMetadata, path: string, { operator }: FieldNode): Column {
    const column = entity.findColumnWithPropertyPathStrict(path);
    if (column) return column;
    const relation = entity.findRelationWithPropertyPath(path);
    const [link] = relation?.isWithJoinColumn ? relation.joinColumns : [];
    if (link && operator === 'isNull') return link;
    const fix = relation
      ? `Test the relation with is or some, as in { ${path}: { is: { id } } }.`
      : "Name one of its columns in the rule, or in the policy's key.";
    throw new TypeError(`${this.#label}: ${entity.name} has no column ${JSON.stringify(path)}. ${fix}`);
  }

  #sqlOf({ query, isVirtualProperty, databaseName }: Column, table: Late): Late {
    if (isVirtualProperty && query) return (root) => `(${query(table(root))})`;
    return (root) => `${table(root)}.${this.#driver.escape(databaseName)}`;
  }

  #join(relation: Relation, outer: Late, alias: string): Join<Late> {
    const entity = relation.inverseEntityMetadata;
    const [name, junction] = [alias, `${alias}_link`].map((next) => this.#driver.escape(next)) as [
      string,
      string,
    ];
    const inner = (): string => name;
    const link = (columns: Column[], holder: Late, target: Late): Sql<Late>[] =>
      columns.map((column) => [
        this.#sqlOf(column, holder),
        ' = ',
        this.#sqlOf(column.referencedColumn as Column, target),
      ]);

    const owner = relation.isOwning ? relation : (relation.inverseRelation as Relation);
    const [owning, inverse] = relation.isOwning ? [outer, inner] : [inner, outer];
    const on = relation.isManyToMany
      ? [
          ...link(owner.joinColumns, () => junction, owning),
          ...link(owner.inverseJoinColumns, () => junction, inverse),
        ]
      : link(owner.joinColumns, owning, inverse);
    // With no link, any related row would count.
    if (on.length === 0)
      throw new TypeError(`${this.#label}: the relation ${relation.propertyPath} has no join column.`);

    const { deleteDateColumn, discriminatorColumn, parentEntityMetadata, childEntityMetadatas } = entity;
    if (deleteDateColumn) on.push([this.#sqlOf(deleteDateColumn, inner), ' IS NULL']);
    if (discriminatorColumn && parentEntityMetadata) {
      const kinds = [entity, ...childEntityMetadatas].map((next) => next.discriminatorValue);
      on.push([this.#sqlOf(discriminatorColumn, inner), ` IN (${this.#bind(kinds)})`]);
    }
    const through = relation.isManyToMany
      ? `${this.nameOf(owner.junctionEntityMetadata as EntityMetadata)} ${junction}, `
      : '';
    return { table: this.table(entity, inner), from: `${through}${this.nameOf(entity)} ${name}`, on };
  }

  /** Always as a list, because TypeORM writes a single number into SQLite's SQL. */
  #bind(values: unknown[]): string {
    const name = `policy_${parameterCount++}`;
    this.parameters[name] = values;
    return `:...${name}`;
  }

  /** The value as the column stores it. */
  #stored(given: FieldValue, column: Column, test: FieldNode): unknown {
    const transformers: ValueTransformer[] = [column.transformer ?? []].flat();
    const value = transformers.reduce<unknown>((next, transformer) => transformer.to(next), given);
    const type = typeOf(column);
    assertFits(test, value, type, this.#label);
    // MySQL's driver would cut 1.5 to 1, and TypeORM would take the number 1 for false.
    if ((type === 'number' || type === 'boolean') && typeof value !== 'boolean') return value;
    return this.#driver.preparePersistentValue(
      value,
      Object.create(column, { transformer: { value: undefined } }) as Column,
    );
  }
}

function typeOf({ type, enum: names }: Column): ColumnType | undefined {
  const name = typeof type === 'string' ? type : type.name.toLowerCase();
  if (names) return names;
  if (name === 'boolean' || name === 'bool') return 'boolean';
  if (name === 'number' || NUMBERS.test(name)) return 'number';
  return name === 'string' || name === 'uuid' || TEXTS.test(name) ? 'text' : undefined;
}
