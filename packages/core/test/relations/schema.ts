// A generated schema with its rows. Every table has the same fields, so a column that binds to the wrong table still exists.
import fc from 'fast-check';

export interface Table {
  name: string;
  stored: string;
  hasTextKey: boolean;
  isSoftDeleted: boolean;
  relations: Relation[];
  /** Each row also holds its related rows, under the relations' names. */
  rows: any[];
}

/** `from` has the foreign key, or the column A of a many-to-many table. */
export interface Link {
  name: string;
  kind: 'many-to-one' | 'one-to-one' | 'many-to-many';
  from: Table;
  to: Table;
  isNullable: boolean;
  /** For TypeORM: whether the entity has a property for the foreign key. */
  hasProperty: boolean;
  pairs: [any, any][];
}

export interface Relation {
  name: string;
  link: Link;
  isOwner: boolean;
  isMany: boolean;
  target: Table;
  inverse: string;
}

export interface Schema {
  tables: Table[];
  links: Link[];
}

export const VALUES = {
  owner: ['ann', 'bob', "o'b; --", ':id ?'],
  amount: [0, 1, 2, 3],
  isOpen: [true, false],
};
const ROWS = 12;

/** Draws values, which fast-check can shrink. */
export function chooser(draw: fc.GeneratorValue) {
  const below = (limit: number) => draw(fc.nat, limit - 1);
  return {
    below,
    oneIn: (count: number) => below(count) === count - 1,
    pick: <T>(items: readonly T[]) => items[below(items.length)],
  };
}

export const foreignKeysOf = (table: Table) =>
  table.relations
    .filter(({ isOwner, link }) => isOwner && link.kind !== 'many-to-many')
    .map(({ link }) => link);

export function generateSchema(seed: number): Schema {
  const { below, oneIn, pick } = chooser(fc.sample(fc.gen(), { seed, numRuns: 1, unbiased: true })[0]);
  const tables = Array.from({ length: 5 }, (_, index): Table => {
    const [hasTextKey, isSoftDeleted] = [index === 1 || oneIn(4), index === 2 || oneIn(3)];
    const rows = Array.from({ length: ROWS }, (_, row) => ({
      id: hasTextKey ? `k${row + 10}` : row + 1,
      owner: pick(VALUES.owner),
      amount: pick([...VALUES.amount, null]),
      isOpen: pick([...VALUES.isOpen, null]),
      deletedAt: isSoftDeleted && oneIn(4) ? new Date(86_400_000) : null,
    }));
    return { name: `t${index}`, stored: `table_${index}`, hasTextKey, isSoftDeleted, relations: [], rows };
  });
  const [self, mutual] = [pick(tables), pick(tables)];
  const ends: [Link['kind'], Table, Table][] = [
    ...tables.slice(1).map((table, index): any => ['many-to-one', table, tables[below(index + 1)]]),
    ['many-to-one', self, self],
    ['many-to-one', pick(tables), pick(tables)],
    ['one-to-one', pick(tables), pick(tables)],
    ['many-to-many', tables[below(2)], tables[2 + below(3)]],
    ['many-to-many', mutual, mutual],
  ];
  const links = ends.map(([kind, from, to], index): Link => {
    const isNullable = index !== 0 && (index < 3 || kind === 'one-to-one' || oneIn(2));
    const link = {
      name: `link${index}`,
      kind,
      from,
      to,
      isNullable,
      hasProperty: index % 2 === 0,
      pairs: [],
    };
    for (const [place, row] of from.rows.entries()) {
      if (kind === 'many-to-many')
        link.pairs.push(...to.rows.filter(() => oneIn(7)).map((other) => [row, other]));
      else if (!isNullable || !oneIn(5))
        link.pairs.push([row, kind === 'one-to-one' ? to.rows[(place + 5) % ROWS] : pick(to.rows)]);
    }
    addRelation(link, true);
    addRelation(link, false);
    return link;
  });
  return { tables, links };
}

function addRelation(link: Link, isOwner: boolean) {
  const names = [`a${link.name}`, `b${link.name}`];
  const [name, inverse] = isOwner ? names : names.reverse();
  const [table, target] = isOwner ? [link.from, link.to] : [link.to, link.from];
  const isMany = link.kind === 'many-to-many' || (link.kind === 'many-to-one' && !isOwner);
  table.relations.push({ name, inverse, link, isOwner, isMany, target });
  for (const row of table.rows) {
    const related = link.pairs
      .filter((pair) => pair[isOwner ? 0 : 1] === row)
      .map((pair) => pair[isOwner ? 1 : 0]);
    row[name] = isMany ? related : (related[0] ?? null);
  }
}

/** Statements that make the tables anew, and a copy of each to restore it from. Names are in double quotes. */
export function statementsFor({ tables, links }: Schema, dialect: string): string[] {
  const keyType = (table: Table) => (table.hasTextKey ? 'varchar(20)' : 'integer');
  const literal = (value) =>
    value instanceof Date
      ? "'1970-01-02 00:00:00'"
      : typeof value === 'string'
        ? `'${value.replaceAll("'", "''")}'`
        : String(value ?? null);
  const create = (name: string, columns: string[], rows: unknown[][]) => [
    ...[name, `${name}_copy`].map((next) => `DROP TABLE IF EXISTS "${next}"`),
    `CREATE TABLE "${name}" (${columns})`,
    `INSERT INTO "${name}" VALUES ${rows.map((row) => `(${row.map(literal)})`)}`,
    `CREATE TABLE "${name}_copy" AS SELECT * FROM "${name}"`,
  ];
  return [
    ...tables.flatMap((table) => {
      const keys = foreignKeysOf(table);
      return create(
        table.stored,
        [
          `id ${keyType(table)} PRIMARY KEY, owner_id varchar(20) NOT NULL, amount integer, "isOpen" boolean`,
          `deleted_at ${dialect === 'postgres' ? 'timestamp' : 'datetime'}, marked integer NOT NULL`,
          ...keys.map((link) => `${link.name}_id ${keyType(link.to)}`),
        ],
        table.rows.map((row) => [
          row.id,
          row.owner,
          row.amount,
          row.isOpen,
          row.deletedAt,
          0,
          ...keys.map((link) => row[`a${link.name}`]?.id),
        ]),
      );
    }),
    ...links
      .filter(({ kind }) => kind === 'many-to-many')
      .flatMap(({ name, from, to, pairs }) =>
        create(
          `_${name}`,
          [`"A" ${keyType(from)}`, `"B" ${keyType(to)}`],
          pairs.map((pair) => pair.map(({ id }) => id)),
        ),
      ),
  ];
}
