// Copies of rows, with only the fields that the caller's rules have.
import { parentOf } from '../shared/classes.js';
import { areAllowed } from './check-row.js';
import { assertRow, type Fields } from './match.js';
import { treeOf, type Grant, type Ruling } from './select.js';

/** For each row its copy, or nothing if no rule matches. Rules with the same fields share one query. */
export async function pickFrom(ruling: Ruling, rows: readonly unknown[]): Promise<(object | undefined)[]> {
  for (const row of rows) assertRow(row, ruling.label);
  const groups = new Map<string, Grant[]>();
  for (const grant of ruling.grants) {
    const name = grant.fields ? JSON.stringify([...grant.fields].sort()) : 'all';
    groups.set(name, [...(groups.get(name) ?? []), grant]);
  }
  const matching = rows.map((): Grant['fields'][] => []);
  for (const grants of groups.values()) {
    const allowed = await areAllowed({ ...ruling, grants, tree: treeOf(grants, ruling.required) }, rows);
    for (const [index, lists] of matching.entries()) if (allowed[index]) lists.push(grants[0]?.fields);
  }
  return matching.map((lists, index) =>
    lists.length > 0 ? copyOf(rows[index] as Fields, lists) : undefined,
  );
}

/** It keeps the prototype, by which a serializer finds `@Exclude()`. */
function copyOf(row: Fields, lists: readonly Grant['fields'][]): object {
  const names = lists.flatMap((fields) => [...(fields ?? Object.keys(row))]).filter((name) => name in row);
  return Object.setPrototypeOf(
    Object.fromEntries(names.map((name) => [name, row[name]])),
    parentOf(row),
  ) as object;
}
