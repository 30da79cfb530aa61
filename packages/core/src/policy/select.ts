import type { Call } from '../caller/call.js';
import { currentContext, type CallContext } from '../caller/context.js';
import { SecurityContext } from '../caller/security-context.js';
import { isThenable, type Awaitable } from '../shared/awaitable.js';
import { compileCondition, type Clause } from './condition.js';
import type { Selection } from './match.js';

/** What a policy's rule, and its `load`, receive. */
export interface PolicyInput {
  /** With `anonymous: true`, this may be a caller who `isAnonymous`. */
  readonly caller: SecurityContext;
  /** Gives a provider from Nest's container, or from the enforcer's `resolver`. */
  readonly inject: <T = unknown>(token: (abstract new (...args: never) => T) | string | symbol) => T;
}

interface Allowance {
  readonly rule: (input: PolicyInput) => unknown;
  readonly anonymous: boolean;
}

interface ActionRules {
  readonly label: string;
  readonly rules: readonly Allowance[];
}

/** A policy's contents, for `@Authorize`. */
export interface PolicyDefinition {
  readonly name: string;
  readonly key: string;
  readonly absentIsNull: boolean;
  readonly load: ((input: PolicyInput & { readonly id: string }) => unknown) | undefined;
  readonly actions: ReadonlyMap<string, ActionRules>;
}

export function actionOf({ name, actions }: PolicyDefinition, action: string): ActionRules {
  const found = actions.get(action);
  if (found) return found;
  throw new TypeError(
    `${name} has no action ${JSON.stringify(String(action))}. It has ${[...actions.keys()].join(', ') || 'none'}.`,
  );
}

export function inputFor(call: Call, label: string): PolicyInput {
  const inject = (token: unknown): unknown => call.inject(token, label);
  return { caller: call.caller ?? SecurityContext.anonymous(), inject: inject as PolicyInput['inject'] };
}

/** Asks every rule of an action, so that their order cannot matter. It waits only if a rule does. */
export function select(definition: PolicyDefinition, action: string, call: Call): Awaitable<Selection> {
  const { label, rules } = actionOf(definition, action);
  const input = inputFor(call, label);
  const clauses: Clause[] = [];
  const selection = {
    label,
    key: definition.key,
    absentIsNull: definition.absentIsNull,
    isAll: false,
    clauses,
  };

  function add(answer: unknown): void {
    if (typeof answer === 'boolean') selection.isAll ||= answer;
    else if (!Array.isArray(answer)) clauses.push(compileCondition(answer, label));
    else for (const condition of answer) clauses.push(compileCondition(condition, label));
  }
  function askFrom(first: number): Awaitable<Selection> {
    for (let index = first; index < rules.length; index++) {
      const { rule, anonymous } = rules[index] as Allowance;
      const answer = call.caller || anonymous ? rule(input) : false;
      if (isThenable(answer)) return Promise.resolve(answer).then((late) => (add(late), askFrom(index + 1)));
      add(answer);
    }
    return selection;
  }
  return askFrom(0);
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

function noteConsulted({ expected }: CallContext, definition: PolicyDefinition, action: string): void {
  for (const next of expected)
    if (next.policy === definition && next.action === action) next.isConsulted = true;
}
