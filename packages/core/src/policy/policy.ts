import { currentContext } from '../caller/context.js';
import { andThen, type Awaitable } from '../shared/awaitable.js';
import { Hidden } from '../shared/classes.js';
import { assertFunction, assertKnownOptions, isName, nameList } from '../shared/option-checks.js';
import { assertChanges } from './changes.js';
import { isAllowed } from './check-row.js';
import type { PolicyDefinition, PolicyInput, Rule } from './definition.js';
import { FilterPromise, type PolicyFilter } from './filter.js';
import { KEY_TYPES } from './keys.js';
import { matches } from './match.js';
import type { Answers, CheckedRule, Condition, PolicyFor } from './rule-types.js';
import { consult } from './select.js';
import type { FieldValue } from './values.js';

/** The second argument of `definePolicy`. */
export interface PolicyOptions<Row> {
  /** The field that identifies a row and is never null, or a list of fields that do so together. Default `'id'`. */
  key?: (keyof Row & string) | readonly (keyof Row & string)[];
  /**
   * What a client's id must look like. Any other id is a missing row, and no query runs. `'int'` has 32 bits.
   * A function gives the key, or `undefined`. For a key of several fields, it gives an object with each of them.
   */
  keyType?: 'string' | 'uuid' | 'int' | 'bigint' | ((id: string) => FieldValue | Partial<Row> | undefined);
  /**
   * Gives the stored rows that a filter selects, so that the database decides each check.
   * It must add no condition, limit or cache.
   */
  find?: (input: PolicyInput & { readonly filter: PolicyFilter<Row> }) => Awaitable<readonly Row[]>;
  /** Loads the row for `@Authorize`, or gives nothing. The id is always text. Beside `find`, it runs after the check. */
  load?: (input: PolicyInput & { readonly id: string }) => Awaitable<Row | null | undefined>;
  /** Takes a field that a row lacks for null, as a document store does. Otherwise that is a `TypeError`. */
  absentIsNull?: boolean;
}

const DEFINITION = Symbol('definition');

/**
 * Says which rows a caller may use, for each action. It cannot be changed. `definePolicy` makes it.
 * Its methods ask about the current caller. The order of its rules does not matter, and there is no admin bypass.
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
  allow<
    Added extends string,
    Answer extends Answers<Condition<Row> | Condition<Known>> = never,
    Known = Row,
    IsDeclared = false,
  >(
    this: PolicyFor<Known>,
    actions: Added | readonly Added[],
    rule: CheckedRule<Known, Answer, IsDeclared>,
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
    return new Policy({ ...definition, actions: all, identity: { ...definition.identity } });
  }

  /**
   * Returns a new policy in which every action needs this condition too, `create` included. It grants nothing.
   * It holds for every caller, also for none. The policy on which it was called can no longer be asked.
   *
   * @example
   * policy.restrict(({ caller }) => ({ tenantId: { in: caller.tenantsWith() } }));
   */
  restrict<
    Answer extends Answers<Condition<Row> | Condition<Known>> = never,
    Known = Row,
    IsDeclared = false,
  >(this: PolicyFor<Known>, rule: CheckedRule<Known, Answer, IsDeclared>): Policy<Row, Action>;
  /** Returns a new policy in which these actions need this condition too. Some rule must allow each of them. */
  restrict<
    Answer extends Answers<Condition<Row> | Condition<Known>> = never,
    Known = Row,
    IsDeclared = false,
  >(
    this: PolicyFor<Known>,
    actions: string | readonly string[],
    rule: CheckedRule<Known, Answer, IsDeclared>,
  ): Policy<Row, Action>;
  restrict(...args: unknown[]): Policy<Row, Action> {
    const definition = definitionOf(this, 'restrict');
    const where = `${definition.name}.restrict`;
    if (args.length > 2) throw new TypeError(`${where} takes actions and a rule, and no options.`);
    // By count, because a constant that turned out undefined must not be taken for "all actions".
    const actions = args.length > 1 ? nameList([args[0]].flat(), 'its actions', where) : undefined;
    const rule = args.at(-1) as Rule;
    assertFunction(rule, 'the rule', where);
    definition.identity.hasRestrictedCopy = true;
    const restrictions = [...definition.restrictions, { actions, rule }];
    return new Policy({ ...definition, restrictions, identity: { hasRestrictedCopy: false } });
  }

  /**
   * The same policy with another `find`, such as one that runs in a transaction.
   *
   * @example
   * await policy.using(({ filter }) => tx.task.findMany({ where: toPrisma(filter) })).authorize('update', task);
   */
  using(find: NonNullable<PolicyOptions<Row>['find']>): Policy<Row, Action> {
    const definition = definitionOf(this, 'using');
    assertFunction(find, 'find', `${definition.name}.using`);
    return new Policy({ ...definition, find });
  }

  /**
   * Whether the caller may do this with the row. With `find`, the database decides about the stored row. It is not audited.
   *
   * @throws {TypeError} As a rejection, for a mistake in a rule, or a row that lacks a field that the check needs.
   */
  async can(action: Action, row: Row): Promise<boolean> {
    const { call } = currentContext();
    const policy = definitionOf(this, 'can');
    return andThen(consult(policy, action), (selection) =>
      isAllowed({ policy, action, selection, call }, row),
    );
  }

  /**
   * Resolves if the row matches, both before and after `changes`. It is audited.
   *
   * @param changes The fields that a write will set. One that is `undefined` stays as it is.
   * @throws {AccessDeniedException} As a rejection, with the code `RULE_DENIED`.
   */
  async authorize(action: Action, row: Row, changes?: Partial<Row>): Promise<void> {
    const { call } = currentContext();
    const policy = definitionOf(this, 'authorize');
    const selection = await consult(policy, action);
    const { label } = selection;
    if (changes !== undefined) assertChanges(changes, label);
    if (await isAllowed({ policy, action, selection, call }, row, changes))
      return call.auditSuccess(label, false);
    // The database is not asked again only for this message.
    const when = policy.find
      ? changes && ' before and after the changes'
      : matches(selection, row) && ' after the changes';
    const message = `${label}: no rule matches the row${when || ''}.`;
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
  assertKnownOptions(options, ['key', 'keyType', 'find', 'load', 'absentIsNull'], where);
  const { keyType, find, load } = options;
  // `in`, because a `find` that turned out undefined must not move the check into memory.
  if ('find' in options) assertFunction(find, 'find', where);
  if (load !== undefined) assertFunction(load, 'load', where);
  return new Policy({
    name,
    key: checkedKey(options, where),
    keyType,
    find,
    load,
    absentIsNull: isSet(options.absentIsNull, 'absentIsNull', where),
    actions: new Map(),
    restrictions: [],
    identity: { hasRestrictedCopy: false },
  });
}

function checkedKey<Row>({ key, keyType, find }: PolicyOptions<Row>, where: string): string[] | undefined {
  const fields = [...new Set([key === undefined ? 'id' : key].flat())];
  if (fields.length === 0 || !fields.every(isName))
    throw new TypeError(`${where}: key must be the name of a field, or a list of names.`);
  if (keyType !== undefined && typeof keyType !== 'function') {
    if (!Object.hasOwn(KEY_TYPES, keyType))
      throw new TypeError(`${where}: keyType must be 'string', 'uuid', 'int', 'bigint' or a function.`);
    if (fields.length > 1)
      throw new TypeError(
        `${where}: for a key of several fields, keyType must be a function that gives each of them.`,
      );
  }
  return (key ?? keyType ?? find) === undefined ? undefined : fields;
}

export function definitionOf(policy: unknown, where: string): PolicyDefinition {
  const definition = (policy as Partial<Policy<unknown>> | undefined)?.[DEFINITION]?.state;
  if (definition) return definition;
  throw new TypeError(`${where}: expected a policy from definePolicy(). Is there a cycle of imports?`);
}

function isSet(value: unknown, option: string, where: string): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw new TypeError(`${where}: ${option} must be true or false.`);
}
