import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { definePolicy } from '@rest-security/core';
import { toPrisma } from '@rest-security/core/prisma';
import { byParent, isOpenOrAnns, type Database, type Orm } from './agreement.js';
import type { Relation, Schema, Table } from './schema.js';

/** Generates a client for these models in `dist/<name>`, which git ignores. */
export async function generateClient(name: string, dialect: Database['dialect'], models: string) {
  const cwd = fileURLToPath(new URL(`dist/${name}`, import.meta.url));
  mkdirSync(cwd, { recursive: true });
  const head = `generator client {\n provider = "prisma-client"\n output = "client"\n}\ndatasource db {\n provider = "${dialect}"\n}\n`;
  writeFileSync(join(cwd, 'schema.prisma'), head + models);
  const cli = createRequire(import.meta.url).resolve('prisma/build/index.js');
  // It needs no engine, but downloads one unless this names a program.
  const engine = ['/usr/bin/false', '/bin/false'].find(existsSync) ?? process.execPath;
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: engine };
  await promisify(execFile)(process.execPath, [cli, 'generate', '--schema', 'schema.prisma'], { cwd, env });
  return join(cwd, 'client/client.ts');
}

async function adapterFor({ dialect, url }: Database, file: string) {
  rmSync(file, { force: true });
  if (dialect === 'sqlite')
    return new (await import('@prisma/adapter-libsql')).PrismaLibSql({ url: `file:${file}` });
  if (dialect === 'mysql') return new (await import('@prisma/adapter-mariadb')).PrismaMariaDb(url);
  return new (await import('@prisma/adapter-pg')).PrismaPg({ connectionString: url, max: 1 });
}

export async function openClient(name: string, database: Database, models: string) {
  const client = await generateClient(name, database.dialect, models);
  const { PrismaClient } = await import(client);
  return new PrismaClient({
    adapter: await adapterFor(database, `${client}.sqlite`),
    errorFormat: 'minimal',
  });
}

const keyTypeOf = (table: Table) => (table.hasTextKey ? 'String' : 'Int');

function linesOf({ name, link, isOwner, isMany, target }: Relation) {
  if (isMany || !isOwner) return `${name} ${target.name}${isMany ? '[]' : '?'} @relation("${link.name}")`;
  const optional = link.isNullable ? '?' : '';
  return `${name} ${target.name}${optional} @relation("${link.name}", fields: [${link.name}Id], references: [id])
    ${link.name}Id ${keyTypeOf(target)}${optional} @map("${link.name}_id") ${link.kind === 'one-to-one' ? '@unique' : ''}`;
}

const modelOf = (table: Table) => `model ${table.name} {
  id ${keyTypeOf(table)} @id
  owner String @map("owner_id")
  amount Int?
  isOpen Boolean?
  deletedAt DateTime? @map("deleted_at")
  marked Int
  ${table.relations.map(linesOf).join('\n')}
  @@map("${table.stored}")
}
`;

export async function openPrisma(name: string, schema: Schema, database: Database): Promise<Orm> {
  const prisma = await openClient(name, database, schema.tables.map(modelOf).join(''));
  const select = { id: true };
  return {
    definePolicy,
    cannotWriteCircles: database.dialect === 'mysql',
    query: (text) => prisma.$queryRawUnsafe(text),
    close: () => prisma.$disconnect(),
    on(table) {
      const model = prisma[table.name];
      return {
        own: [
          [{ OR: [] }, () => false],
          [{ OR: [{ isOpen: true }, { owner: 'ann' }] }, isOpenOrAnns],
          [{ AND: { OR: [] }, NOT: { owner: 'bob' } }, (row) => row.owner !== 'bob'],
          ...byParent(table, (relation, id) => ({ [`${relation.link.name}Id`]: id })),
        ],
        where: (filter, own) => toPrisma(filter, own),
        find: (where) => model.findMany({ where, select }),
        page: (where, { name }) =>
          model.findMany({
            where,
            select: { id: true, [name]: { select } },
            orderBy: { id: 'asc' },
            skip: 1,
            take: 3,
          }),
        count: (where) => model.count({ where }),
        build: (where) => model.groupBy({ by: ['id'], where }),
        update: (where) => model.updateMany({ where, data: { marked: 1 } }),
        remove: (where) => model.deleteMany({ where }),
      };
    },
  };
}
