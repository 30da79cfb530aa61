// The steps of `@Authorize`.
import { isAllowed } from '../policy/check-row.js';
import { inputFor, type PolicyDefinition } from '../policy/definition.js';
import { keyOf, parseKey, textOf, type Key } from '../policy/keys.js';
import { select } from '../policy/select.js';
import { findStored } from '../policy/stored-rows.js';
import { allOf } from '../policy/tree.js';
import { RowNotFoundException } from '../shared/exceptions.js';
import { toUserId } from '../shared/ids.js';
import type { IdSource } from './access-rule.js';
import { stepOn, type Check, type Step } from './check.js';

/** One `@Authorize`. With no source, the method consults the policy itself. */
export interface PolicyCheck {
  readonly policy: PolicyDefinition;
  readonly action: string;
  readonly source: IdSource | undefined;
}

/** An `@Authorized()` parameter, and the `@Authorize` whose row it gets. */
export interface RowParameter {
  readonly index: number;
  readonly from: PolicyCheck;
}

/** Loads and checks the row of each id. */
export function rowStep(part: PolicyCheck, source: IdSource): Step {
  return stepOn(source, part, async (check, known) => {
    for (const id of await check.idsOf(source, known)) {
      if (check.rows.some((next) => next.grantedBy === part && next.id === id)) continue;
      const row = await authorizeRow(check, part, toUserId(id)).catch((error) =>
        check.call.rethrow(check.label, 'a policy', error),
      );
      check.rows = [...check.rows, { policy: part.policy, id, row, grantedBy: part }];
    }
  });
}

async function authorizeRow(
  check: Check,
  { policy, action }: PolicyCheck,
  id: string | undefined,
): Promise<unknown> {
  const { call, label } = check;
  const refusal = (problem: string, isHidden = true): Error =>
    call.denial(
      'RULE_DENIED',
      `${label}: ${problem}`,
      { policy: policy.name, action },
      isHidden ? RowNotFoundException : undefined,
    );
  const missing = (): Error => refusal(`there is no such ${policy.name}.`);
  const unmatched = (name: string): Error =>
    refusal(`no rule of ${policy.name}.${name} matches the row.`, name === reading);
  // A policy that says nothing of reading hides every row that fails the action.
  const reading = policy.actions.has('read') ? 'read' : action;

  const known = check.rows.find((next) => next.policy === policy && toUserId(next.id) === id)?.row;
  const key = id !== undefined && policy.keyType ? parseKey(policy, id) : undefined;
  const load = async (): Promise<unknown> =>
    known ?? policy.load?.({ ...inputFor(call, label), id: id as string });
  if (!known && (policy.keyType ? !key : id === undefined)) throw missing();

  if (!policy.find || !key) {
    const row = await load();
    if (row === undefined || row === null) throw missing();
    for (const name of new Set([reading, action])) {
      if (!(await isAllowed(await select(policy, name, call), row))) throw unmatched(name);
    }
    return row;
  }

  const readable = await select(policy, reading, call);
  const wanted = action === reading ? undefined : await select(policy, action, call);
  const [stored] = await findStored(wanted ?? readable, allOf([readable.tree, wanted?.tree ?? true]), [key]);
  if (!stored)
    throw unmatched(wanted && (await findStored(readable, readable.tree, [key]))[0] ? action : reading);
  const row = policy.load ? await load() : (known ?? stored);
  if (row === undefined || row === null) throw missing();
  assertHasKey(policy, row, key);
  return row;
}

/** `load` reads the id in its own way, and must not hand over another row than the one that was checked. */
function assertHasKey(policy: PolicyDefinition, row: unknown, key: Key): void {
  if (textOf(policy, keyOf(policy, row, 'the row that load returned')) !== textOf(policy, key))
    throw new TypeError(
      `${policy.name}'s load returned another row than its find. Both must look the row up by its key.`,
    );
}

/** Puts the rows in the place of their parameters. */
export function rowParametersStep(parametersOf: () => readonly RowParameter[]): Step {
  let parameters: readonly RowParameter[] | undefined;
  return {
    needs: 'arguments',
    part: parametersOf,
    neverRefuses: true,
    run(check) {
      check.args = [...check.args];
      for (const { index, from } of (parameters ??= parametersOf()))
        check.args[index] = check.rows.findLast(({ grantedBy }) => grantedBy === from)?.row;
    },
  };
}

/** Before the method runs, notes the policy that it must consult. */
export function expectStep(part: PolicyCheck): Step {
  const { policy, action } = part;
  return {
    needs: 'arguments',
    part,
    run: (check) =>
      void (check.expected = [...check.expected, { policy: policy.identity, action, answers: new Set() }]),
  };
}

/** Withholds the result unless the method has consulted the policy. */
export function consultedStep(part: PolicyCheck): Step {
  const { policy, action } = part;
  return {
    needs: 'result',
    part,
    run(check) {
      if (
        check.expected.some(
          (next) => next.policy === policy.identity && next.action === action && next.answers.size > 0,
        )
      )
        return;
      const problem =
        ` has @Authorize(${policy.name}, '${action}'), but returned without consulting that policy, so its result is withheld. ` +
        `Await its filter, can or authorize for '${action}'.`;
      throw new TypeError(check.refuse('RULE_DENIED', problem).message);
    },
  };
}
