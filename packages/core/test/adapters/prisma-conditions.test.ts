import { toPrisma } from '@rest-security/core/prisma';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { filterOf, idsOf, openSqlite, RULES } from './five-rows.js';
import { generatePrisma } from './prisma-client.js';

/** Generating takes seconds, so the client is kept until the schema or Prisma's version changes. */
async function keptClient() {
  const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
  const { version } = createRequire(import.meta.url)('prisma/package.json');
  const hash = createHash('sha256').update(readFileSync(path('schema.prisma')));
  const name = `kept-${version}-${hash.digest('hex').slice(0, 8)}`;
  if (!existsSync(path(`dist/${name}/complete`))) {
    await generatePrisma(name, 'sqlite');
    writeFileSync(path(`dist/${name}/complete`), '');
  }
  return import(path(`dist/${name}/client/client.ts`));
}

/** Runs the queries that Prisma writes on sql.js, and reads only integers. */
function readerOf(sqlite: any) {
  const names = { provider: 'sqlite', adapterName: 'sql.js' };
  async function queryRaw({ sql, args }) {
    const [{ columns = [], values = [] } = {}] = sqlite.exec(sql, args);
    return { columnNames: columns, columnTypes: columns.map(() => 0), rows: values };
  }
  return { ...names, connect: async () => ({ ...names, queryRaw, dispose: async () => sqlite.close() }) };
}

let prisma: any;
beforeAll(async () => {
  const { PrismaClient } = await keptClient();
  prisma = new PrismaClient({ adapter: readerOf(await openSqlite()), errorFormat: 'minimal' });
});
afterAll(() => prisma?.$disconnect());

const find = async (rule: unknown, own?: object, fields?: object) =>
  idsOf(
    await prisma.item.findMany({ where: toPrisma(await filterOf(rule), own, fields), select: { id: true } }),
  );

it.each(RULES)('toPrisma finds the rows of %j, which a where only narrows', async (rule, ids) => {
  expect(await find(rule)).toEqual(ids);
  expect(await find(rule, { OR: [{ id: 1 }, { id: 4 }] })).toEqual(ids.filter((id) => id === 1 || id === 4));
});

it("toPrisma keeps the app's own AND, as one condition or a list", async () => {
  expect(await find({ ownerId: 'ann' }, { AND: { isPublic: true } })).toEqual([1]);
  expect(await find({ ownerId: 'ann' }, { AND: [{ id: { gt: 1 } }, { id: { lt: 5 } }] })).toEqual([2]);
});

it.each<[unknown, number[]]>([
  [{ amount: 1.5 }, []],
  [{ amount: { not: 1.5 } }, [1, 2, 3, 4]],
  [{ amount: { gte: 1.5 } }, [4]],
  [{ amount: { lt: 1.5 } }, [1, 2, 3]],
  [{ amount: { lte: -0.5 } }, [1]],
  [{ amount: { in: [1.5, 2] } }, [4]],
  [{ amount: { notIn: [1.5, 2] } }, [1, 2, 3]],
  [{ price: 1.5 }, [3]],
  [{ price: { lt: 1.5 } }, [1, 2]],
])('toPrisma does not let Prisma round the fraction in %j', async (rule, ids) => {
  expect(await find(rule)).toEqual(ids);
});

it("toPrisma passes a list of integers on as it is, since each copy counts towards Prisma's limit", async () => {
  const amount = { in: [1, 2] };
  expect(toPrisma(await filterOf({ amount }))).toEqual({ AND: [{ OR: [{ AND: [{ amount }] }] }] });
});

it("toPrisma tests a required or a nullable column for a value, given the model's fields", async () => {
  const { fields } = prisma.item;
  expect(await find({ ownerId: { isNull: false } }, undefined, fields)).toEqual([1, 2, 3, 4, 5]);
  expect(await find({ amount: { isNull: false } }, undefined, fields)).toEqual([1, 2, 3, 4]);
  for (const wrong of [null, {}, { amount: fields.id }])
    await expect(find({ amount: { isNull: false } }, undefined, wrong)).rejects.toThrow('have no "amount"');
});
