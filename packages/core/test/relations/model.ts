// Generated rules, what they mean according to the manual, and the policies that state them.
import { chooser, VALUES, type Relation, type Table } from './schema.js';

type Test =
  | { field: string; operator: string; value: any }
  | { field: string; form: 'condition' | 'list' | 'filter'; rules: Rules };

/** One of `allow` must hold, and all of `restrict`. Each condition tests a field at most once. */
export interface Rules {
  allow: (boolean | Test[])[];
  restrict: (boolean | Test[][])[];
}

type Chooser = ReturnType<typeof chooser>;

const relationOf = (table: Table, field: string) => table.relations.find(({ name }) => name === field);

/** One path has `depth` relations. */
export function generateRules(choose: Chooser, table: Table, depth: number, isPolicy = true): Rules {
  const { below, oneIn } = choose;
  const side = () => generateCondition(choose, table, depth > 0 && oneIn(4) ? 1 : 0);
  // Long paths get fewer side conditions, so that some rows still match.
  const isPlain = depth > 1 && !oneIn(3);
  const allow = [generateCondition(choose, table, depth), ...(!isPlain && oneIn(2) ? [side()] : [])];
  if (!isPolicy || isPlain) return { allow, restrict: [] };
  return {
    allow: oneIn(5) ? [...allow, oneIn(2)] : oneIn(15) ? [false] : allow,
    restrict: Array.from({ length: below(5) % 3 }, () => (oneIn(8) ? !oneIn(4) : [side(), side()])),
  };
}

function generateCondition(choose: Chooser, table: Table, depth: number): Test[] {
  const { oneIn, pick } = choose;
  const tests = depth === 0 || oneIn(depth * 3) ? [generateTest(choose, table)] : [];
  if (depth === 0) return tests;
  const { name, target } = pick(table.relations);
  const form = pick(['condition', 'list', 'filter'] as const);
  const rules = generateRules(choose, target, depth - 1, form === 'filter');
  if (form === 'condition') rules.allow.length = 1;
  return [...tests, { field: name, form, rules }];
}

function generateTest({ below, pick }: Chooser, table: Table): Test {
  const field = pick(['owner', 'amount', 'amount', 'isOpen', 'id', 'deletedAt']);
  if (field === 'deletedAt') return { field, operator: 'isNull', value: below(4) > 0 };
  const values: unknown[] = VALUES[field] ?? table.rows.map(({ id }) => id);
  const isNullable = field === 'amount' || field === 'isOpen';
  const operator = pick([
    'eq',
    'not',
    'in',
    'notIn',
    ...(isNullable ? ['isNull'] : []),
    ...(field === 'amount' ? ['lt', 'gte'] : []),
  ]);
  if (operator === 'isNull') return { field, operator, value: below(2) === 0 };
  // Prisma cannot test a required column for "is not null", which an empty notIn means.
  const length = below(4) + Number(operator === 'notIn' && !isNullable);
  return {
    field,
    operator,
    value: /in$/i.test(operator) ? Array.from({ length }, () => pick(values)) : pick(values),
  };
}

const MEANINGS = {
  eq: (actual, value) => actual === value,
  not: (actual, value) => actual !== value,
  in: (actual, values) => values.includes(actual),
  notIn: (actual, values) => !values.includes(actual),
  lt: (actual, value) => actual < value,
  gte: (actual, value) => actual >= value,
};

/** `counts` says whether a related row counts. */
export function allows({ allow, restrict }: Rules, row: any, counts: (row: any) => boolean): boolean {
  function passes(test: Test): boolean {
    const actual = row[test.field];
    if ('rules' in test)
      return [actual ?? []].flat().some((next) => counts(next) && allows(test.rules, next, counts));
    if (test.operator === 'isNull') return (actual === null) === test.value;
    return actual !== null && MEANINGS[test.operator](actual, test.value);
  }
  const holds = (condition: boolean | Test[]) =>
    typeof condition === 'boolean' ? condition : condition.every(passes);
  return allow.some(holds) && restrict.every((next) => (typeof next === 'boolean' ? next : next.some(holds)));
}

export interface Dialect {
  definePolicy: any;
  /** Drizzle and plain SQL have no many-to-many relation, and go through the rows of its table. */
  hasLinkRows?: boolean;
}

/** The action is `use`. */
export function policyOf(rules: Rules, table: Table, dialect: Dialect, options = {}) {
  async function relatedOf({ form, rules: inner }: any, { target, link, isMany }: Relation) {
    const related =
      form === 'filter'
        ? await policyOf(inner, target, dialect).filter('use')
        : await answerOf(inner.allow, target);
    const given = form === 'condition' ? related[0] : related;
    if (link.kind === 'many-to-many' && dialect.hasLinkRows) return { some: { row: { is: given } } };
    return { [isMany ? 'some' : 'is']: given };
  }
  async function answerOf(given: boolean | Test[][], of: Table) {
    if (typeof given === 'boolean') return given;
    const entryOf = async (test: Test) => [
      test.field,
      'rules' in test
        ? await relatedOf(test, relationOf(of, test.field))
        : test.operator === 'eq'
          ? test.value
          : { [test.operator]: test.value },
    ];
    return Promise.all(given.map(async (tests) => Object.fromEntries(await Promise.all(tests.map(entryOf)))));
  }
  let policy = dialect.definePolicy(table.name, options);
  // One restriction stands before the rules, and any other after them.
  const [first, ...rest] = rules.restrict;
  if (first !== undefined) policy = policy.restrict('use', () => answerOf(first, table));
  for (const next of rules.allow)
    policy = policy.allow('use', () => answerOf(typeof next === 'boolean' ? next : [next], table), {
      anonymous: true,
    });
  for (const next of rest) policy = policy.restrict(() => answerOf(next, table));
  return policy;
}

/** The tables that the rules' relations lead to. */
export function tablesReached({ allow, restrict }: Rules, table: Table): Table[] {
  return [...allow, ...restrict.flat()].flat().flatMap((test) => {
    if (typeof test === 'boolean' || !('rules' in test)) return [];
    const { target } = relationOf(table, test.field);
    return [target, ...tablesReached(test.rules, target)];
  });
}
