// A write's new values, as a condition on the row that it changes. As in an ORM, a value of `undefined` is no change.
import { isRecord } from '../shared/option-checks.js';
import { testOf } from './condition.js';
import { isStrict, type PolicyDefinition } from './definition.js';
import { keyFieldsOf, parseKey } from './keys.js';
import { canJudge, passes, type Fields } from './match.js';
import { treeOf, type Grant, type Ruling } from './select.js';
import { allOf, testsIn, type FieldTest, type RelationTest, type Tree } from './tree.js';
import { comparable, isObject, isSameValue, isValue } from './values.js';

export type Changes = ReadonlyMap<string, unknown>;

/** The rows that may be changed so. */
export interface Demand {
  readonly tree: Tree;
  /** The row must also have these values already, because its key and its foreign keys cannot change. */
  readonly kept: readonly FieldTest[];
}

export const REFUSED: Demand = { tree: false, kept: [] };

/** Gives nothing for a body that is no object, which is refused. */
export function readChanges({ policy, label, tree }: Ruling, given: unknown): Changes | undefined {
  const mayThrow = !isStrict(policy);
  if (!isRecord(given) && !mayThrow) return undefined;
  // An update operator would change a field without naming it at the top.
  if (
    !isRecord(given) ||
    Symbol.toStringTag in given ||
    (mayThrow && Object.keys(given).some((name) => name.startsWith('$')))
  ) {
    throw new TypeError(
      `${label}: changes must be an object of fields and their new values, with no operator such as $set.`,
    );
  }
  // One ORM writes inherited fields, and another reads each column's getter.
  const names = [];
  for (const name in given) names.push(name);
  for (const { rules } of policy.actions.values()) for (const { fields = [] } of rules) names.push(...fields);
  names.push(
    ...keyFieldsOf(policy),
    ...(policy.foreignKeys ?? []),
    ...testsIn(tree).map(({ field }) => field),
  );
  return new Map(names.flatMap((name) => (given[name] === undefined ? [] : [[name, given[name]]])));
}

/** The fields that a write may repeat, and not change. */
export function fixedFieldsOf({ policy, action }: Ruling): readonly string[] {
  return action === 'create'
    ? []
    : [...(policy.foreignKeys ?? []), ...(isStrict(policy) ? keyFieldsOf(policy) : [])];
}

/** Each changed field needs a rule that has it and matches before the changes, and one that does so after them. */
export function demandOf(ruling: Ruling, changes: Changes): Demand {
  const { policy, label, grants, required } = ruling;
  const [tests, fixed, strict] = [testsIn(ruling.tree), fixedFieldsOf(ruling), isStrict(policy)];
  assertKnowsForeignKeys(ruling, tests);
  const kept: FieldTest[] = [];
  const values = new Map<string, unknown>();
  const ruleSets = new Map<string, readonly Grant[]>();
  for (const [field, value] of changes) {
    if (fixed.includes(field)) {
      const test = keeping(policy, field, value);
      if (!test) return REFUSED;
      kept.push(test);
      continue;
    }
    if (tests.some((test) => test.type !== 'field' && test.field === field.split('.')[0])) return REFUSED;
    if (strict && !isJudgeable(field, value, tests)) return REFUSED;
    values.set(field, value);
    const having = grantsWith(ruling, field, value);
    if (having.length === 0 && strict) return REFUSED;
    ruleSets.set(having.map((next) => grants.indexOf(next)).join(), having);
  }
  const before = [...(ruleSets.size > 0 ? ruleSets.values() : [grants])].map((having) => treeOf(having, []));
  const trees = [...before, ...required].flatMap((tree) => [...new Set([tree, after(tree, values, label)])]);
  return { tree: allOf(trees), kept };
}

/**
 * A relation can set a foreign key without naming it. Any object may be one, and so may `owner` beside a guarded `ownerId`.
 * So only a rule that lists such a field accepts it, and none accepts an object in `owner`.
 */
export function grantsWith({ policy, tree, grants }: Ruling, field: string, value: unknown): Grant[] {
  const guarded = [...testsIn(tree).map((test) => test.field), ...(policy.foreignKeys ?? [])];
  const hasGuardedId = guarded.includes(`${field}Id`) || guarded.includes(`${field}_id`);
  const mustBeListed = (hasGuardedId || isObject(value)) && isStrict(policy);
  if (mustBeListed && hasGuardedId && isObject(value)) return [];
  return grants.filter(({ fields }) => fields?.has(field) ?? !mustBeListed);
}

function assertKnowsForeignKeys(
  { policy, label }: Ruling,
  tests: readonly (FieldTest | RelationTest)[],
): void {
  const parent = policy.foreignKeys ? undefined : tests.find(({ type }) => type === 'is');
  if (!parent) return;
  throw new TypeError(
    `${label}: a rule follows the relation ${JSON.stringify(parent.field)}, and a change could move the row to another one. ` +
      "Name its column in definePolicy, as in foreignKeys: ['projectId'], or give [] if it has none. A row that differs from the stored one counts as changed too.",
  );
}

/** Not an operator or a path, which would write another field, and of a type that each test of the field can compare. */
function isJudgeable(field: string, value: unknown, tests: readonly (FieldTest | RelationTest)[]): boolean {
  if (/^\$|\.|^__proto__$/.test(field)) return false;
  return tests.every((test) => {
    if (test.field !== field) return !test.field.startsWith(`${field}.`);
    return test.type === 'field' && !isObject(value) && canJudge(test, value);
  });
}

/** The test that the row has this value already, if any row can. */
function keeping(policy: PolicyDefinition, field: string, given: unknown): FieldTest | undefined {
  if (given === null) return { type: 'field', field, operator: 'isNull', value: true, kind: undefined };
  if (!isValue(given)) return undefined;
  const hasType = typeof policy.keyType === 'string' && field === keyFieldsOf(policy)[0];
  const value = hasType ? parseKey(policy, String(comparable(given)))?.[0] : given;
  return value === undefined ? undefined : { ...testOf(field, 'eq', value, policy.name), isClients: true };
}

/** Decides each test of a changed field. A tree with none is returned as it is. */
function after(tree: Tree, values: Changes, label: string): Tree {
  if (typeof tree === 'boolean') return tree;
  if ('conditions' in tree) {
    const conditions = tree.conditions.map((part) => after(part, values, label));
    return conditions.every((part, index) => part === tree.conditions[index])
      ? tree
      : { ...tree, conditions };
  }
  return tree.type === 'field' && values.has(tree.field)
    ? passes(tree, values.get(tree.field), label, 'the change of')
    : tree;
}

/** The tested fields and foreign keys in which a row that the app passed differs from the stored one. */
export function differencesOf({ policy, tree }: Ruling, row: Fields, stored: Fields): Changes {
  const tested = testsIn(tree).flatMap(({ type, field }) => (type === 'field' ? [field] : []));
  const fields = [...tested, ...(policy.foreignKeys ?? [])].filter(
    (field) => row[field] !== undefined && !isSameValue(row[field], stored[field]),
  );
  return new Map(fields.map((field) => [field, row[field]]));
}

/** A policy with neither `find` nor `fields` lets these changes pass, as it always has. It says so once. */
export function warnOfUnchecked({ policy, label }: Ruling, changes: Changes, row?: Fields): void {
  if (isStrict(policy)) return;
  function warn(problem: string): void {
    const given = (policy.identity.warnings ??= new Set());
    if (given.has(problem)) return;
    given.add(problem);
    process.emitWarning(
      `${label}: ${problem} List the fields that each rule allows, with allow(actions, rule, { fields }).`,
      {
        type: 'RestSecurityWarning',
        code: 'REST_SECURITY_UNCHECKED_CHANGE',
      },
    );
  }
  if (
    keyFieldsOf(policy).some((field) => changes.has(field) && !isSameValue(changes.get(field), row?.[field]))
  )
    warn("the changes set the row's key, so a write may reach another row.");
  if ([...changes.values()].some(isObject))
    warn('the changes hold an object. If it is a relation, it can set a field that no rule sees.');
}
