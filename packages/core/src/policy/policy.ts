import { currentContext } from '../caller/context.js';
import { isThenable, type Awaitable } from '../shared/awaitable.js';
import { Hidden } from '../shared/classes.js';
import { assertFunction, assertKnownOptions, isName, isRecord, nameList } from '../shared/option-checks.js';
import type { Condition, FieldOperators, FieldValue } from './condition.js';
import { FilterPromise, type PolicyFilter } from './filter.js';
import { matches } from './match.js';
import { consult, type PolicyDefinition, type PolicyInput } from './select.js';

/** Gives `true` for all rows, `false` for none, a condition, or a list of conditions of which one must match. */
export type PolicyRule<Row> = (
  input: PolicyInput,
) => Awaitable<boolean | Condition<Row> | readonly Condition<Row>[]>;

/** TypeScript does not look for unknown keys in what a function returns. This makes them an error that names them. */
export type OnlyKnownNames<Row, Answer> = [UnknownNames<Row, Answer>] extends [never]
  ? unknown
  : { unknownName: UnknownNames<Row, Answer> };

/** The fields of a rule's answer that the row lacks, and its operators that do not exist. */
export type UnknownNames<Row, Answer> = 0 extends 1 & Answer
  ? never
  : Answer extends readonly (infer Item)[]
    ? UnknownNames<Row, Item>
    : Answer extends object
      ? {
          [Field in keyof Answer]-?: Field extends keyof Row ? UnknownOperators<Answer[Field]> : Field;
        }[keyof Answer]
      : never;

/** The keys of one field's test that are no operators. */
export type UnknownOperators<Test> = 0 extends 1 & Test
  ? never
  : Test extends FieldValue | undefined
    ? never
    : Exclude<keyof Test, keyof FieldOperators<never>>;

/** The second argument of `definePolicy`. */
export interface PolicyOptions<Row> {
  /** A field that is never null, such as the primary key. Adapters write "no rows" and "all rows" with it. Default `'id'`. */
  key?: keyof Row & string;
  /** Loads the row for `@Authorize`, or gives nothing. The id is always text. */
  load?: (input: PolicyInput & { readonly id: string }) => Awaitable<Row | null | undefined>;
  /** Takes a field that a row lacks for null, as a document store does. Otherwise that is a `TypeError`. */
  absentIsNull?: boolean;
}

const DEFINITION = Symbol('definition');

/**
 * Says which rows a caller may use, for each action. It cannot be changed. `definePolicy` makes it.
 * Its methods ask about the current caller. There is no deny rule, no order and no admin bypass.
 */
export class Policy<Row, Action extends string = never> {
  /** @internal */
  readonly [DEFINITION]: Hidden<PolicyDefinition>;

  /** @internal */
  constructor(definition: PolicyDefinition) {
    this[DEFINITION] = new Hidden(definition);
    Object.freeze(this);
  }

  /**
   * Returns a new policy with one more rule. Rules of one action add up.
   *
   * @param options With `anonymous: true`, the rule is also asked when there is no caller.
   */
  allow<Added extends string, Answer extends ReturnType<PolicyRule<Row>>>(
    actions: Added | readonly Added[],
    rule: ((input: PolicyInput) => Answer) & OnlyKnownNames<Row, Awaited<Answer>>,
    options: { anonymous?: boolean } = {},
  ): Policy<Row, Action | Added> {
    const definition = definitionOf(this, 'allow');
    const where = `${definition.name}.allow`;
    assertFunction(rule, 'the rule', where);
    assertKnownOptions(options, ['anonymous'], where);
    const added = { rule, anonymous: isSet(options.anonymous, 'anonymous', where) };
    const all = new Map(definition.actions);
    for (const action of new Set(nameList([actions].flat(), 'its actions', where))) {
      all.set(action, {
        label: `${definition.name}.${action}`,
        rules: [...(all.get(action)?.rules ?? []), added],
      });
    }
    return new Policy({ ...definition, actions: all });
  }

  /**
   * Whether the caller may do this with the row. It is not audited.
   *
   * @throws {TypeError} As a rejection, for a mistake in a rule, or a row that lacks a field that a rule names.
   */
  async can(action: Action, row: Row): Promise<boolean> {
    const selection = consult(definitionOf(this, 'can'), action);
    return matches(isThenable(selection) ? await selection : selection, row);
  }

  /**
   * Resolves if the row matches, both before and after `changes`. It is audited.
   *
   * @param changes The fields that a write will set. One that is `undefined` stays as it is.
   * @throws {AccessDeniedException} As a rejection, with the code `RULE_DENIED`.
   */
  async authorize(action: Action, row: Row, changes?: Partial<Row>): Promise<void> {
    const { call } = currentContext();
    const selection = await consult(definitionOf(this, 'authorize'), action);
    const { label } = selection;
    if (changes !== undefined) assertChanges(changes, label);
    const [before, after] = [matches(selection, row), matches(selection, row, changes)];
    if (before && after) return call.auditSuccess(label, false);
    const message = `${label}: no rule matches the row${before ? ' after the changes' : ''}.`;
    throw call.refuse(label, 'RULE_DENIED', message);
  }

  /** The rows that the caller may use for this action, for a query or for checking many rows. */
  filter(action: Action): Promise<PolicyFilter<Row>> {
    return FilterPromise.of(() => consult(definitionOf(this, 'filter'), action));
  }
}

/**
 * Starts a policy, which allows nothing until `allow` adds rules.
 *
 * @param name What messages, audit events and the report call it.
 * @throws {TypeError} For a blank name or an unknown option.
 * @example
 * const orderPolicy = definePolicy<Order>('Order').allow('read', ({ caller }) => ({ ownerId: caller.userId }));
 */
export function definePolicy<Row extends object>(
  name: string,
  options: PolicyOptions<Row> = {},
): Policy<Row> {
  if (!isName(name)) throw new TypeError("definePolicy: the first argument is its name, such as 'Order'.");
  const where = `definePolicy(${name})`;
  assertKnownOptions(options, ['key', 'load', 'absentIsNull'], where);
  const { key = 'id', load } = options;
  if (!isName(key)) throw new TypeError(`${where}: key must be the name of a field.`);
  if (load !== undefined) assertFunction(load, 'load', where);
  return new Policy({
    name,
    key,
    load,
    absentIsNull: isSet(options.absentIsNull, 'absentIsNull', where),
    actions: new Map(),
  });
}

export function definitionOf(policy: unknown, where: string): PolicyDefinition {
  const definition = (policy as Partial<Policy<unknown>> | undefined)?.[DEFINITION]?.state;
  if (definition) return definition;
  throw new TypeError(`${where}: expected a policy from definePolicy(). Is there a cycle of imports?`);
}

/** An update operator would change a field without naming it at the top. */
function assertChanges(changes: unknown, label: string): void {
  const operator = isRecord(changes) && Object.keys(changes).find((name) => name.startsWith('$'));
  if (!isRecord(changes) || Symbol.toStringTag in changes || operator) {
    throw new TypeError(
      `${label}: changes must be an object of fields and their new values, with no operator such as $set.`,
    );
  }
}

function isSet(value: unknown, option: string, where: string): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw new TypeError(`${where}: ${option} must be true or false.`);
}
