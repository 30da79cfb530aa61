import { loadWith } from '../adapters/load-typeorm.js';
import { byParent, isOpenOrAnns, isSmallOrLarge, type Database, type Orm } from './agreement.js';
import { foreignKeysOf, type Relation, type Schema, type Table } from './schema.js';

export const optionsFor = ({ dialect, url }: Database) =>
  dialect === 'sqlite'
    ? { type: 'sqljs' }
    : { type: dialect === 'mysql' ? 'mariadb' : dialect, url, poolSize: 1 };

const keyTypeOf = (table: Table) => (table.hasTextKey ? 'varchar' : Number);

function relationOf({ link, isOwner, target, inverse }: Relation) {
  const type = link.kind === 'many-to-one' && !isOwner ? 'one-to-many' : link.kind;
  const join =
    type === 'many-to-many'
      ? { joinTable: { name: `_${link.name}`, joinColumn: { name: 'A' }, inverseJoinColumn: { name: 'B' } } }
      : { joinColumn: { name: `${link.name}_id` } };
  return { type, target: target.name, inverseSide: inverse, ...(isOwner && join) };
}

function entityOf(table: Table, { dialect }: Database) {
  const keys = foreignKeysOf(table).filter(({ hasProperty }) => hasProperty);
  return {
    name: table.name,
    tableName: table.stored,
    columns: {
      id: { type: keyTypeOf(table), primary: true },
      owner: { type: 'varchar', name: 'owner_id' },
      amount: { type: Number, nullable: true },
      isOpen: { type: Boolean, nullable: true },
      marked: { type: Number },
      deletedAt: {
        type: dialect === 'postgres' ? 'timestamp' : 'datetime',
        name: 'deleted_at',
        nullable: true,
        deleteDate: table.isSoftDeleted,
      },
      ...Object.fromEntries(
        keys.map(({ name, to }) => [
          `${name}Id`,
          { type: keyTypeOf(to), name: `${name}_id`, nullable: true },
        ]),
      ),
    },
    relations: Object.fromEntries(table.relations.map((relation) => [relation.name, relationOf(relation)])),
  };
}

export async function openTypeOrm(name: string, schema: Schema, database: Database): Promise<Orm> {
  const { typeorm, toTypeOrm, definePolicy } = await loadWith(name);
  const { DataSource, EntitySchema, Equal, Not, Raw } = typeorm;
  const entities = schema.tables.map((table) => new EntitySchema(entityOf(table, database)));
  const source = await new DataSource({ ...optionsFor(database), entities }).initialize();
  return {
    definePolicy,
    hidesDeleted: true,
    query: (text) => source.query(text),
    close: () => source.destroy(),
    on(table) {
      const repository = source.getRepository(table.name);
      return {
        own: [
          [[], () => false],
          [[{ isOpen: true }, { owner: 'ann' }], isOpenOrAnns],
          [{ amount: Raw((column) => `${column} < :a OR ${column} > :b`, { a: 1, b: 2 }) }, isSmallOrLarge],
          [
            { id: Not(table.rows[0].id), owner: Not('bob') },
            (row) => row !== table.rows[0] && row.owner !== 'bob',
          ],
          ...byParent(table, (relation, id) => ({ [relation.name]: { id } })),
          // Outside `find`, TypeORM ignores an operator in a relation whose column has a property.
          ...byParent(table, ({ name, link }, id) => ({
            [link.hasProperty ? `${link.name}Id` : name]: Equal(id),
          })),
        ],
        where: (filter, own) => toTypeOrm(filter, own, repository),
        find: (where) => repository.findBy(where),
        page: (where, { name }) =>
          repository.find({ where, relations: { [name]: true }, order: { id: 'ASC' }, skip: 1, take: 3 }),
        count: (where) => repository.countBy(where),
        build: (where, { name }) =>
          repository
            .createQueryBuilder('row')
            .leftJoinAndSelect(`row.${name}`, 'other')
            .where(where)
            .getMany(),
        update: (where) => repository.update(where, { marked: 1 }),
        remove: (where) => repository.delete(where),
      };
    },
  };
}
