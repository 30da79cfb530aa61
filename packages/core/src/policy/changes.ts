// A write's new values, as a condition on the row that it changes.
import { isRecord } from '../shared/option-checks.js';
import { passes, type Fields } from './match.js';
import { allOf, testsIn, type Selection, type Tree } from './tree.js';
import { isSameValue } from './values.js';

/** An update operator would change a field without naming it at the top. */
export function assertChanges(changes: unknown, label: string): asserts changes is Fields {
  const operator = isRecord(changes) && Object.keys(changes).find((name) => name.startsWith('$'));
  if (!isRecord(changes) || Symbol.toStringTag in changes || operator) {
    throw new TypeError(
      `${label}: changes must be an object of fields and their new values, with no operator such as $set.`,
    );
  }
}

/** The selected rows that are still selected after the changes. */
export function withChanges(selection: Selection, changes: Fields): Selection {
  const { label, tree } = selection;
  const tests = testsIn(tree);
  if (tests.some(({ type }) => type !== 'field'))
    throw new TypeError(
      `${label}: changes cannot be checked against a rule with a relation. Authorize the row without them.`,
    );
  if (tests.every(({ field }) => changes[field] === undefined)) return selection;
  return { ...selection, tree: allOf([tree, after(tree, changes, label)]) };
}

/** Decides each test of a changed field. As in an ORM, a change of `undefined` is no change. */
function after(tree: Tree, changes: Fields, label: string): Tree {
  if (typeof tree === 'boolean') return tree;
  if ('conditions' in tree)
    return { ...tree, conditions: tree.conditions.map((part) => after(part, changes, label)) };
  const value = changes[tree.field];
  return tree.type === 'field' && value !== undefined ? passes(tree, value, label, 'the change of') : tree;
}

/** The tested fields in which a row that the app passed differs from the stored one, if there are any. */
export function differencesOf({ tree }: Selection, row: Fields, stored: Fields): Fields | undefined {
  const fields = testsIn(tree).flatMap(({ type, field }) =>
    type === 'field' && row[field] !== undefined && !isSameValue(row[field], stored[field]) ? [field] : [],
  );
  return fields.length > 0 ? Object.fromEntries(fields.map((field) => [field, row[field]])) : undefined;
}
