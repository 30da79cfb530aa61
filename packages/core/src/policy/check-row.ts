// The check of one row that the app passes: in memory, or by the policy's `find`.
import type { Call } from '../caller/call.js';
import type { Awaitable } from '../shared/awaitable.js';
import { differencesOf, withChanges } from './changes.js';
import type { PolicyDefinition } from './definition.js';
import { keyOf } from './keys.js';
import { assertRow, matches, type Fields } from './match.js';
import { findStored } from './stored-rows.js';
import type { Selection } from './tree.js';

export interface RowCheck {
  readonly policy: PolicyDefinition;
  readonly action: string;
  readonly selection: Selection;
  readonly call: Call;
}

/** Whether the row is selected, and still is after the changes. */
export function isAllowed(check: RowCheck, row: unknown, changes?: Fields): Awaitable<boolean> {
  const { policy, action, selection } = check;
  const wanted = changes ? withChanges(selection, changes) : selection;
  return policy.find && action !== 'create' ? isStoredAllowed(check, wanted, row) : matches(wanted, row);
}

async function isStoredAllowed(
  { policy, call }: RowCheck,
  wanted: Selection,
  row: unknown,
): Promise<boolean> {
  assertRow(row, wanted.label);
  const keys = [keyOf(policy, row, 'the row')];
  const [stored] = await findStored(policy, wanted, keys, call);
  if (!stored) return false;
  // The app may have changed the row, and be about to save it.
  const differences = differencesOf(wanted, row, stored);
  return (
    !differences || (await findStored(policy, withChanges(wanted, differences), keys, call))[0] !== undefined
  );
}
