// From a policy's rules to the rows that they give one caller for one action.
import type { Call } from '../caller/call.js';
import { currentContext, type CallContext, type Question } from '../caller/context.js';
import { andThen, isThenable, untilFalse, type Awaitable } from '../shared/awaitable.js';
import { compileAnswer, MAX_DEPTH } from './condition.js';
import { actionOf, inputFor, type PolicyDefinition, type Rule } from './definition.js';
import { allOf, anyOf, isEmpty, testsIn, type Selection, type Tree } from './tree.js';

/** Asks every rule of an action, so that their order cannot matter. It waits only if a rule does. */
export function select(definition: PolicyDefinition, action: string, call: Call): Awaitable<Selection> {
  const { label, rules } = actionOf(definition, action);
  const { key, absentIsNull, restrictions } = definition;
  const input = inputFor(call, label);
  const selection = { label, key, absentIsNull, tree: false as Tree };
  const granted: Tree[] = [];
  const required: Tree[] = [];
  function ask(rule: Rule, answers: Tree[]): Awaitable<boolean> {
    const add = (answer: unknown): boolean => answers.push(compileAnswer(answer, selection)) > 0;
    return andThen(rule(input), add);
  }
  function finish(): Selection {
    selection.tree = required.length > 0 ? allOf([anyOf(granted), ...required]) : anyOf(granted);
    if (action === 'create') assertNoRelation(selection);
    return selection;
  }
  function restrict(): Awaitable<Selection> {
    if (restrictions.length === 0 || granted.every(isEmpty)) return finish();
    return andThen(
      untilFalse(
        restrictions,
        ({ rule, actions }) => actions?.includes(action) === false || ask(rule, required),
      ),
      finish,
    );
  }
  return asking(definition, label, () =>
    andThen(
      untilFalse(rules, ({ rule, anonymous }) => !(call.caller || anonymous) || ask(rule, granted)),
      restrict,
    ),
  );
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
export function consult(definition: PolicyDefinition, action: string): Awaitable<Selection> {
  const context = currentContext();
  const selection = select(definition, action, context.call);
  if (context.expected.length === 0) return selection;
  return Promise.resolve(selection).then(
    (selected) => (noteConsulted(context, definition, action), selected),
  );
}

function noteConsulted({ expected }: CallContext, { identity }: PolicyDefinition, action: string): void {
  for (const next of expected)
    if (next.policy === identity && next.action === action) next.isConsulted = true;
}
