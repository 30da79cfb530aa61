// The check by the database: the filter, with the rows' keys added, goes to the policy's `find`.
import { typeNameOf } from '../shared/ids.js';
import { inputFor } from './definition.js';
import { PolicyFilter } from './filter.js';
import { canExist, keyOf, looksAlike, textOf, withKeys, type Key } from './keys.js';
import type { Fields } from './match.js';
import { asking, type Ruling } from './select.js';
import { allOf, isEmpty, type Tree } from './tree.js';

/** For each key, its stored row if that is among the selected ones. No query runs if none can be. */
export async function findStored(
  ruling: Ruling,
  selected: Tree,
  keys: readonly Key[],
): Promise<(Fields | undefined)[]> {
  const { policy, call, label } = ruling;
  const where = `${policy.name}'s find`;
  const asked = new Map(keys.filter((key) => canExist(policy, key)).map((key) => [textOf(policy, key), key]));
  if (asked.size === 0 || isEmpty(selected)) return keys.map(() => undefined);

  const tree = allOf([withKeys(policy, [...asked.values()]), selected]);
  const filter = new PolicyFilter({ ...ruling, tree });
  const rows = await asking(policy, where, () => policy.find?.({ ...inputFor(call, label), filter }));
  if (!PolicyFilter.isUsed(filter))
    throw new TypeError(
      `${where} did not use its filter. Pass it to the query through an adapter, such as toTypeOrm(filter).`,
    );
  if (!Array.isArray(rows))
    throw new TypeError(`${where} must return an array of rows, not ${typeNameOf(rows)}.`);

  const found = new Map<string, Fields>();
  for (const row of rows as Fields[]) {
    const key = keyOf(policy, row, 'a row that find returned');
    const text = textOf(policy, key);
    if (found.has(text))
      throw new TypeError(
        `${where} returned two rows with one key. The option key must name the fields that identify one row.`,
      );
    // A client can spell an id in another case. That row does not count, but the app has made no mistake.
    if (!asked.has(text) && ![...asked.values()].some((next) => looksAlike(next, key)))
      throw new TypeError(
        `${where} returned a row that was not asked for. Its query must have the filter as its only condition.`,
      );
    found.set(text, row);
  }
  return keys.map((key) => found.get(textOf(policy, key)));
}
