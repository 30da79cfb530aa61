// The steps of `@Authorize`.
import { matches } from '../policy/match.js';
import { inputFor, select, type PolicyDefinition } from '../policy/select.js';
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
  { call, label, rows }: Check,
  { policy, action }: PolicyCheck,
  id: string | undefined,
): Promise<unknown> {
  const loaded = rows.find((next) => next.policy === policy && toUserId(next.id) === id);
  const row =
    loaded?.row ?? (id === undefined ? undefined : await policy.load?.({ ...inputFor(call, label), id }));
  const notFound = (problem: string): Error =>
    call.denial('RULE_DENIED', `${label}: ${problem}`, {}, RowNotFoundException);
  if (row === undefined || row === null) throw notFound(`there is no such ${policy.name}.`);

  const may = async (name: string): Promise<boolean> => matches(await select(policy, name, call), row);
  // A policy that says nothing of reading hides every row that fails the action.
  const reading = policy.actions.has('read') ? 'read' : action;
  if (!(await may(reading))) throw notFound(`no rule of ${policy.name}.${reading} matches the row.`);
  if (action === reading || (await may(action))) return row;
  throw call.denial('RULE_DENIED', `${label}: no rule of ${policy.name}.${action} matches the row.`);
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
    run: (check) => void (check.expected = [...check.expected, { policy, action, isConsulted: false }]),
  };
}

/** Withholds the result unless the method has consulted the policy. */
export function consultedStep(part: PolicyCheck): Step {
  const { policy, action } = part;
  return {
    needs: 'result',
    part,
    run(check) {
      if (check.expected.some((next) => next.policy === policy && next.action === action && next.isConsulted))
        return;
      const problem =
        ` has @Authorize(${policy.name}, '${action}'), but returned without consulting that policy, so its result is withheld. ` +
        `Await its filter, can or authorize for '${action}'.`;
      throw new TypeError(check.refuse('RULE_DENIED', problem).message);
    },
  };
}
