// What a rule may give, and how that becomes a tree.
import { types } from 'node:util';
import { currentContext } from '../caller/context.js';
import { ignoreRejection, isThenable } from '../shared/awaitable.js';
import { isPlainObject } from '../shared/classes.js';
import { hexOfObjectId, typeNameOf } from '../shared/ids.js';
import { PolicyFilter } from './filter.js';
import {
  allOf,
  anyOf,
  depthOf,
  type FieldTest,
  type RelationTest,
  type Selection,
  type Tree,
} from './tree.js';
import { copyOf, isValue, kindOf, type FieldValue, type Kind } from './values.js';

export const MAX_DEPTH = 16;

type Settings = Pick<Selection, 'label' | 'absentIsNull'>;

/** Checks what a rule gave, and copies it. */
export function compileAnswer(answer: unknown, settings: Settings): Tree {
  return typeof answer === 'boolean' ? answer : compileList(answer, settings, 0);
}

/** `level` counts the relations that lead here. */
function compileList(given: unknown, settings: Settings, level: number): Tree {
  if (!Array.isArray(given)) return compileCondition(given, settings, level);
  return anyOf(Array.from(given, (condition) => compileCondition(condition, settings, level)));
}

function compileCondition(condition: unknown, settings: Settings, level: number): Tree {
  const where = settings.label;
  if (!isPlainObject(condition)) {
    const expected =
      level === 0
        ? 'a rule gives true, false, a condition or a list of conditions'
        : "is and some take a condition, a list of conditions or a policy's filter";
    throw new TypeError(`${where}: ${expected}, not ${typeNameOf(condition)}.`);
  }
  const tests: Tree[] = [];
  for (const field of Object.keys(condition)) {
    const given = condition[field];
    if (field === '__proto__') throw new TypeError(`${where}: __proto__ is no field.`);
    if (!isPlainObject(given) || hexOfObjectId(given) !== undefined) {
      tests.push(testOf(field, 'eq', given, where));
      continue;
    }
    const operators = Object.keys(given);
    if (operators.length === 0)
      throw new TypeError(`${where}: the field ${JSON.stringify(field)} has {}, which tests nothing.`);
    for (const operator of operators) {
      if (operator !== 'is' && operator !== 'some')
        tests.push(compileTest(field, operator, given[operator], where));
      else if (operators.length > 1)
        throw mistake(where, field, `${operator} cannot stand beside another operator.`);
      else tests.push(compileRelation(field, operator, given[operator], settings, level + 1));
    }
  }
  if (tests.length > 0) return tests.length === 1 ? (tests[0] as Tree) : allOf(tests);
  const fix =
    level === 0
      ? 'For all rows, give true.'
      : 'For any related row, test its key, as in { id: { isNull: false } }.';
  throw new TypeError(`${where}: {} is no condition. ${fix}`);
}

function compileRelation(
  field: string,
  type: 'is' | 'some',
  given: unknown,
  settings: Settings,
  level: number,
): RelationTest {
  const { label, absentIsNull } = settings;
  const tooDeep = (): TypeError =>
    mistake(
      label,
      field,
      `a path has more than ${MAX_DEPTH} relations. Store the id of a distant parent in the row, and test that.`,
    );
  if (level > MAX_DEPTH) throw tooDeep();
  if (isThenable(given)) {
    ignoreRejection(given);
    throw mistake(label, field, `${type} got a promise. Make the rule async, and await policy.filter().`);
  }
  const related: Selection =
    given instanceof PolicyFilter
      ? PolicyFilter.selectionOf(given, label)
      : { label, absentIsNull, key: undefined, tree: compileList(given, settings, level) };
  if (related.listsFields) {
    const problem = `${related.label} lists fields, so it may give a row of which the caller sees only a part.`;
    throw mistake(label, field, `${problem} For ${type}, use an action that lists none.`);
  }
  for (const { answers } of currentContext().expected) answers.delete(related);
  const depth = 1 + depthOf(related.tree);
  if (depth > MAX_DEPTH) throw tooDeep();
  return { type, field, related, depth };
}

/** A test of a field against one value. */
export function testOf(
  field: string,
  operator: 'eq' | 'not' | 'lt' | 'lte' | 'gt' | 'gte',
  value: unknown,
  where: string,
): FieldTest {
  return {
    type: 'field',
    field,
    operator,
    kind: checkedKind(field, value, where),
    value: copyOf(value as FieldValue),
  };
}

export function compileTest(field: string, operator: string, value: unknown, where: string): FieldTest {
  switch (operator) {
    case 'not':
      return testOf(field, operator, value, where);
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte': {
      const test = testOf(field, operator, value, where);
      if (test.kind === 'number' || test.kind === 'bigint' || test.kind === 'Date') return test;
      throw mistake(where, field, `${operator} is for numbers and dates, not a ${test.kind}.`);
    }
    case 'in':
    case 'notIn': {
      if (!Array.isArray(value))
        throw mistake(where, field, `${operator} takes an array, not ${typeNameOf(value)}.`);
      const kind = value.length > 0 ? checkedKind(field, value[0], where) : undefined;
      const values = [];
      for (const item of value as FieldValue[]) {
        if (checkedKind(field, item, where) !== kind)
          throw mistake(where, field, `the values of ${operator} must have one type.`);
        values.push(copyOf(item));
      }
      return { type: 'field', field, operator, kind, value: values };
    }
    case 'isNull':
      if (typeof value === 'boolean') return { type: 'field', field, operator, kind: undefined, value };
      throw mistake(where, field, 'isNull takes true or false.');
    default:
      throw mistake(
        where,
        field,
        `unknown operator ${JSON.stringify(operator)}. Use a value, or in, notIn, not, lt, lte, gt, gte or isNull. For a relation, use is or some, as in { author: { is: { id } } }.`,
      );
  }
}

function checkedKind(field: string, value: unknown, where: string): Kind {
  if (isValue(value)) return kindOf(value) as Kind;
  if (typeof value === 'string')
    throw mistake(where, field, 'the text has a NUL or half of a surrogate pair.');
  const found =
    typeof value === 'number' ? String(value) : types.isDate(value) ? 'an invalid Date' : typeNameOf(value);
  throw mistake(
    where,
    field,
    `${found} is no value. Give a string, number, bigint, boolean, Date or ObjectId, or use { isNull: true } or { in }. A related row or a filter goes inside is or some.`,
  );
}

function mistake(where: string, field: string, problem: string): TypeError {
  return new TypeError(`${where}, field ${JSON.stringify(field)}: ${problem}`);
}
