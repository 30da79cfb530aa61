// From a policy's rules to the rows that they give one caller for one action.
import type { Call } from '../caller/call.js';
import { currentContext, type CallContext, type Question } from '../caller/context.js';
import { andThen, isThenable, untilFalse, type Awaitable } from '../shared/awaitable.js';
import { compileAnswer, MAX_DEPTH } from './condition.js';
import { actionOf, inputFor, type Allowance, type PolicyDefinition } from './definition.js';
import { allOf, anyOf, isEmpty, testsIn, type Selection, type Tree } from './tree.js';

/** What one `allow` gave. */
export interface Grant extends Pick<Allowance, 'fields'> {
  readonly tree: Tree;
}

/** What a policy's rules gave for one caller and one action. `tree` is one of the grants, and all that is required. */
export interface Ruling extends Selection {
  readonly policy: PolicyDefinition;
  readonly action: string;
  readonly call: Call;
  readonly grants: readonly Grant[];
  readonly required: readonly Tree[];
}

export function treeOf(grants: readonly Grant[], required: readonly Tree[]): Tree {
  const allowed = anyOf(grants.map(({ tree }) => tree));
  return required.length > 0 ? allOf([allowed, ...required]) : allowed;
}

/** Asks every rule of an action, so that their order cannot matter. It waits only if a rule does. */
export function select(policy: PolicyDefinition, action: string, call: Call): Awaitable<Ruling> {
  const { label, rules, listsFields } = actionOf(policy, action);
  const { key, absentIsNull, restrictions } = policy;
  const input = inputFor(call, label);
  const grants: Grant[] = [];
  const required: Tree[] = [];
  const ruling = {
    label,
    key,
    absentIsNull,
    listsFields,
    tree: false as Tree,
    policy,
    action,
    call,
    grants,
    required,
  };

  const grant = ({ rule, anonymous, fields }: Allowance): Awaitable<boolean> =>
    !(call.caller || anonymous) ||
    andThen(rule(input), (answer) => grants.push({ fields, tree: compileAnswer(answer, ruling) }) > 0);
  const demand = ({ rule, actions }: (typeof restrictions)[number]): Awaitable<boolean> =>
    actions?.includes(action) === false ||
    andThen(rule(input), (answer) => required.push(compileAnswer(answer, ruling)) > 0);
  function finish(): Ruling {
    ruling.tree = treeOf(grants, required);
    if (action === 'create') assertNoRelation(ruling);
    return ruling;
  }
  function restrict(): Awaitable<Ruling> {
    const isNeeded = restrictions.length > 0 && !grants.every(({ tree }) => isEmpty(tree));
    return isNeeded ? andThen(untilFalse(restrictions, demand), finish) : finish();
  }
  return asking(policy, label, () => andThen(untilFalse(rules, grant), restrict));
}

function assertNoRelation({ label, tree }: Selection): void {
  const relation = testsIn(tree).find(({ type }) => type !== 'field');
  if (!relation) return;
  throw new TypeError(
    `${label}: a row that is not stored has no relation ${JSON.stringify(relation.field)} to test. Check the parent instead, as in projectPolicy.authorize('addTask', project). A restriction with no actions covers create too.`,
  );
}

/** Runs the app's rules or its `find`, and throws if they lead back to themselves, which would never end. */
export function asking<T>(
  { identity }: PolicyDefinition,
  label: string,
  work: () => Awaitable<T>,
): Awaitable<T> {
  const context = currentContext();
  // Work that a rule started may outlast it.
  const open = context.questions.filter(({ isAnswered }) => !isAnswered);
  const isCircle = open.some((next) => next.policy === identity && next.label === label);
  if (isCircle || open.length > MAX_DEPTH) {
    const path = [...open.map((next) => next.label), label].join(' > ');
    const problem = isCircle ? 'asks for itself' : `nests more than ${MAX_DEPTH} levels of policies`;
    throw new TypeError(`${label} ${problem}: ${path}. Write one of these as a plain condition.`);
  }
  const question: Question = { policy: identity, label, isAnswered: false };
  const finish = (): void => void (question.isAnswered = true);
  let answer;
  try {
    // A query that runs only when it is awaited must start in this context too.
    answer = context.with({ questions: [...open, question] }).run(() => {
      const given = work();
      return isThenable(given) ? Promise.resolve(given).finally(finish) : given;
    });
    return answer;
  } finally {
    if (!isThenable(answer)) finish();
  }
}

/** `select` for the app's own code, which `@Authorize` may be waiting for. */
export function consult(definition: PolicyDefinition, action: string): Awaitable<Ruling> {
  const context = currentContext();
  const selection = select(definition, action, context.call);
  if (context.expected.length === 0) return selection;
  return Promise.resolve(selection).then((selected) => (noteConsulted(context, selected), selected));
}

function noteConsulted({ expected }: CallContext, ruling: Ruling): void {
  for (const { policy, action, answers } of expected)
    if (policy === ruling.policy.identity && action === ruling.action) answers.add(ruling);
}
