// The check of rows that the app passes: in memory, or by the policy's `find`.
import type { Awaitable } from '../shared/awaitable.js';
import {
  demandOf,
  differencesOf,
  fixedFieldsOf,
  grantsWith,
  readChanges,
  REFUSED,
  type Changes,
  type Demand,
} from './changes.js';
import { isStrict } from './definition.js';
import { keyOf, textOf, withKeys, type Key } from './keys.js';
import { assertRow, matches, passes, type Fields } from './match.js';
import type { Ruling } from './select.js';
import { findStored } from './stored-rows.js';
import { allOf, anyOf, isEmpty, testsIn, type Tree } from './tree.js';

const isStored = ({ policy, action }: Ruling): boolean => policy.find !== undefined && action !== 'create';

/** Whether the row is selected, and may be changed so. */
export function isAllowed(ruling: Ruling, row: unknown, changes?: Changes): Awaitable<boolean> {
  return isStored(ruling)
    ? areStoredAllowed(ruling, [row], changes).then(([isOne]) => isOne === true)
    : isAllowedInMemory(ruling, row, changes);
}

/** The number of statements does not depend on the rows. */
export function areAllowed(ruling: Ruling, rows: readonly unknown[]): Awaitable<boolean[]> {
  return isStored(ruling)
    ? areStoredAllowed(ruling, rows)
    : rows.map((row) => isAllowedInMemory(ruling, row));
}

/** Each field of a new row counts as changed. */
function fieldsOfNew(ruling: Ruling, row: unknown): Changes | undefined {
  if (ruling.action !== 'create' || !isStrict(ruling.policy)) return undefined;
  assertRow(row, ruling.label);
  return readChanges(ruling, row);
}

function isAllowedInMemory(ruling: Ruling, row: unknown, changes?: Changes): boolean {
  const own = fieldsOfNew(ruling, row);
  if (!own && !changes) return matches(ruling, row);
  const demands = [own, changes].flatMap((next) => (next ? [demandOf(ruling, next)] : []));
  return !demands.includes(REFUSED) && demands.every((demand) => meets(ruling, demand, row));
}

function meets(ruling: Ruling, { tree, kept }: Demand, row: unknown): boolean {
  return matches({ ...ruling, tree: allOf([tree, ...kept]) }, row);
}

async function areStoredAllowed(
  ruling: Ruling,
  rows: readonly unknown[],
  changes?: Changes,
): Promise<boolean[]> {
  const { policy, label } = ruling;
  const keys = rows.map((row) => (assertRow(row, label), keyOf(policy, row, 'the row')));
  const demand = changes ? demandOf(ruling, changes) : { tree: ruling.tree, kept: [] };
  const stored = await findStored(ruling, demand.tree, keys);

  // What the stored row cannot settle goes into one more query, for all rows together.
  const open = new Map<string, { key: Key; trees: Tree[] }>();
  const outcomes = keys.map((key, index) => {
    const found = stored[index];
    const trees = found ? remainingFor(ruling, rows[index] as Fields, found, demand, changes) : [false];
    if (trees.length === 0 || trees.some(isEmpty)) return trees.length === 0;
    const text = textOf(policy, key);
    open.set(text, { key, trees: [...(open.get(text)?.trees ?? []), ...trees] });
    return text;
  });
  const asked = [...open.values()];
  const tree = anyOf(asked.map(({ key, trees }) => allOf([withKeys(policy, [key]), ...trees])));
  const again = await findStored(
    ruling,
    tree,
    asked.map(({ key }) => key),
  );
  const granted = new Set([...open.keys()].filter((_, index) => again[index]));
  return outcomes.map((outcome) => (typeof outcome === 'string' ? granted.has(outcome) : outcome));
}

/** The app may have changed the row, and be about to save it. So its differences are checked as changes. */
function remainingFor(ruling: Ruling, row: Fields, stored: Fields, first: Demand, changes?: Changes): Tree[] {
  const differences = differencesOf(ruling, row, stored);
  const all =
    differences.size === 0
      ? []
      : changes
        ? [differences, new Map([...differences, ...changes])]
        : [differences];
  const demands = all.map((next) => demandOf(ruling, next));
  // Compared here, because a database would throw for a client's value of the wrong type.
  const kept = [first, ...demands]
    .flatMap((demand) => demand.kept)
    .map((test) =>
      stored[test.field] === undefined ? test : passes(test, stored[test.field], ruling.label, test.field),
    );
  return [...demands.map(({ tree }) => tree), ...kept].filter((tree) => tree !== true);
}

/** After a refusal: the fields that caused it. There are none if the caller may not use the row at all. */
export async function refusedFields(
  ruling: Ruling,
  row: unknown,
  given: Changes | undefined,
): Promise<string[]> {
  const changes = [...new Map([...(fieldsOfNew(ruling, row) ?? []), ...(given ?? [])])];
  const alone = changes.map((change) => ({
    field: change[0],
    change,
    demand: demandOf(ruling, new Map([change])),
  }));
  const certain = alone.filter(({ demand }) => demand === REFUSED).map(({ field }) => field);
  // A new row with a value of the wrong type cannot be matched.
  if (changes.length === 0 || (ruling.action === 'create' && certain.length > 0)) return certain;
  if (!(isStored(ruling) ? await isAllowed(ruling, row) : matches(ruling, row))) return [];
  if (changes.length === 1) return changes.map(([field]) => field);

  // Untested fields of the same rules get the same answer, so a long body causes no more queries.
  const special = new Set([...fixedFieldsOf(ruling), ...testsIn(ruling.tree).map(({ field }) => field)]);
  const answers = new Map<string, boolean>();
  const refused = [];
  for (const { field, change, demand } of alone) {
    const kind =
      special.has(field) || demand === REFUSED
        ? `field ${field}`
        : grantsWith(ruling, ...change)
            .map((next) => ruling.grants.indexOf(next))
            .join();
    if (!answers.has(kind))
      answers.set(
        kind,
        isStored(ruling) ? await isAllowed(ruling, row, new Map([change])) : meets(ruling, demand, row),
      );
    if (!answers.get(kind)) refused.push(field);
  }
  // Otherwise it is the changes together that no rule allows.
  return refused.length > 0 ? refused : changes.map(([field]) => field).filter((field) => special.has(field));
}
