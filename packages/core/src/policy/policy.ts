import { currentContext } from '../caller/context.js';
import { andThen } from '../shared/awaitable.js';
import { Hidden } from '../shared/classes.js';
import { assertFunction, nameList } from '../shared/option-checks.js';
import { typeNameOf } from '../shared/ids.js';
import { demandOf, readChanges, REFUSED, warnOfUnchecked } from './changes.js';
import { areAllowed, isAllowed, refusedFields } from './check-row.js';
import { isStrict, type PolicyDefinition, type Rule } from './definition.js';
import { FilterPromise, type PolicyFilter } from './filter.js';
import { assertRow } from './match.js';
import { readAllowance, readDefinition, type PolicyOptions } from './options.js';
import { pickFrom } from './pick.js';
import type { Answers, CheckedRule, Condition, PolicyFor } from './rule-types.js';
import { consult, select, type Ruling } from './select.js';
import { allOf } from './tree.js';

const NAMED_FIELDS = 10;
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
   * @param options With `anonymous: true`, the rule is also asked when there is no caller. With `fields`, it allows
   * only those fields to be changed, or given by `pick`. Without, it has them all.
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
    options: { anonymous?: boolean; fields?: readonly (keyof Row & string)[] } = {},
  ): Policy<Row, Action | Added> {
    const definition = definitionOf(this, 'allow');
    const where = `${definition.name}.allow`;
    const added = readAllowance(rule, options, where);
    const all = new Map(definition.actions);
    for (const action of new Set(nameList([actions].flat(), 'its actions', where))) {
      const rules = [...(all.get(action)?.rules ?? []), added];
      all.set(action, {
        label: `${definition.name}.${action}`,
        rules,
        listsFields: rules.some(({ fields }) => fields),
      });
    }
    const { hasRestrictedCopy } = definition.identity;
    return new Policy({ ...definition, actions: all, identity: { hasRestrictedCopy } });
  }

  /**
   * Returns a new policy in which every action needs this condition too, `create` included. It grants nothing, and is not asked if
   * no rule can grant. With no caller, it gets an anonymous one.
   *
   * Use the policy that it returns. Asking the one on which it was called, or one that `allow` derives from that later, is a
   * `TypeError`.
   *
   * @example
   * const policy = orderPolicy.restrict(({ caller }) => ({ tenantId: { in: caller.tenantsWith() } }));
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
   * await prisma.$transaction((tx) =>
   *   taskPolicy.using(({ filter }) => tx.task.findMany({ where: toPrisma(filter) })).authorize('update', task),
   * );
   */
  using(find: NonNullable<PolicyOptions<Row>['find']>): Policy<Row, Action> {
    const definition = definitionOf(this, 'using');
    assertFunction(find, 'find', `${definition.name}.using`);
    return new Policy({ ...definition, find });
  }

  /**
   * Whether the caller may do this with the row. With `find`, the database decides about the stored row. It is not audited.
   *
   * Related objects on `row` are then ignored, and a tested field that differs from the stored one is checked as a change.
   *
   * @throws {TypeError} As a rejection, for a mistake in a rule, or a row that lacks a field that the check needs.
   */
  async can(action: Action, row: Row): Promise<boolean> {
    return andThen(consult(definitionOf(this, 'can'), action), (ruling) => isAllowed(ruling, row));
  }

  /**
   * Resolves if the row matches, both before and after `changes`, and the rules that match have the changed fields.
   * For `create`, each field of the row counts as changed. It is audited.
   *
   * A policy with `find` or `fields` refuses a change of the key, a value that a rule cannot compare, an operator such as `$set`,
   * and a dotted path. Any other policy throws a `TypeError` for the value and the operator; it lets a new key or an object pass,
   * and warns once.
   *
   * If a rule has `is`, changes need `foreignKeys`, or they are a `TypeError`. A change to a relation that a rule tests is
   * refused. Repeating the stored value of a key or a foreign key is no change. With `find`, naming a refusal's `fields` takes a
   * few more queries.
   *
   * @param changes The fields that a write will set. One that is `undefined` stays as it is.
   * @throws {AccessDeniedException} As a rejection, with the code `RULE_DENIED`, and any refused `fields`.
   */
  async authorize<Asked extends Action>(
    action: Asked,
    row: Row | (Asked extends 'create' ? Partial<Row> : never),
    changes?: Partial<Row>,
  ): Promise<void> {
    const ruling = await consult(definitionOf(this, 'authorize'), action);
    assertRow(row, ruling.label);
    const read = changes === undefined ? undefined : readChanges(ruling, changes);
    if (changes !== undefined && !read) throw refusal(ruling, []);
    if (!(await isAllowed(ruling, row, read))) throw refusal(ruling, await refusedFields(ruling, row, read));
    if (read) warnOfUnchecked(ruling, read, row);
    ruling.call.auditSuccess(ruling.label, false);
  }

  /**
   * The rows that the caller may use for this action, for a query or for checking many rows.
   *
   * @param changes With them, it selects the rows for which `authorize(action, row, changes)` passes.
   * @example
   * const data = { title: 'Plan' };
   * await prisma.task.updateMany({ where: toPrisma(await taskPolicy.filter('update', data), { id: task.id }), data });
   */
  filter(action: Action, changes?: Partial<Row>): Promise<PolicyFilter<Row>> {
    return FilterPromise.of(() =>
      andThen(consult(definitionOf(this, 'filter'), action), (ruling) => {
        if (changes === undefined) return ruling;
        const read = readChanges(ruling, changes);
        const { tree, kept } = read ? demandOf(ruling, read) : REFUSED;
        if (read) warnOfUnchecked(ruling, read);
        return Object.assign(ruling, { tree: allOf([tree, ...kept]) });
      }),
    );
  }

  /** Shallow copies of the rows, each with only the fields of the rules that match it. A row that none matches is left out. */
  pick<Given extends Row>(action: Action, rows: readonly Given[]): Promise<Partial<Given>[]>;
  /**
   * A shallow copy of the row, with its prototype and only the fields of the rules that match it.
   *
   * The prototype keeps `@Exclude()` working. With Mongoose, pick from `lean()` documents.
   *
   * @throws {AccessDeniedException} As a rejection, with the code `RULE_DENIED`, if none does.
   */
  pick<Given extends Row>(action: Action, row: Given): Promise<Partial<Given>>;
  async pick(action: Action, given: unknown): Promise<unknown> {
    const ruling = await consult(definitionOf(this, 'pick'), action);
    if (Array.isArray(given)) return (await pickFrom(ruling, given)).filter((copy) => copy !== undefined);
    const [copy] = await pickFrom(ruling, [given]);
    if (copy) return copy;
    throw refusal(ruling, []);
  }

  /**
   * For each row, in their order, the actions that the caller may do with it, apart from `create`. It is for a UI, and is not audited.
   * With `find`, it takes one query for each action, in which each row's key is a value.
   */
  async actionsFor<Own extends string>(
    this: { filter(action: Own): unknown },
    rows: readonly Row[],
  ): Promise<Exclude<Own, 'create'>[][]> {
    const { call } = currentContext();
    const policy = definitionOf(this, 'actionsFor');
    const given: unknown = rows;
    if (!Array.isArray(given))
      throw new TypeError(`${policy.name}.actionsFor takes an array of rows, not ${typeNameOf(rows)}.`);
    const lists = rows.map((): string[] => []);
    for (const action of policy.actions.keys()) {
      const allowed =
        action === 'create' || rows.length === 0
          ? []
          : await areAllowed(await select(policy, action, call), rows);
      for (const [index, list] of lists.entries()) if (allowed[index]) list.push(action);
    }
    return lists as Exclude<Own, 'create'>[][];
  }
}

/** Audits a refusal, and returns it. The names of the fields are a client's text. */
function refusal({ policy, action, label, call }: Ruling, fields: readonly string[]): Error {
  const names = JSON.stringify(fields.slice(0, NAMED_FIELDS).map((field) => field.slice(0, 64)));
  const problem = isStrict(policy)
    ? `no rule allows the change of ${names}. A field must be listed, have the rule's type, keep the row allowed, and be no key`
    : 'no rule matches the row after the changes';
  const message = `${label}: ${fields.length > 0 ? problem : 'no rule matches the row'}.`;
  return call.refuse(label, 'RULE_DENIED', message, {
    policy: policy.name,
    action,
    fields: fields.length > 0 ? fields : undefined,
  });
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
  return new Policy(readDefinition(name, options));
}

export function definitionOf(policy: unknown, where: string): PolicyDefinition {
  const definition = (policy as Partial<Policy<unknown>> | undefined)?.[DEFINITION]?.state;
  if (definition) return definition;
  throw new TypeError(`${where}: expected a policy from definePolicy(). Is there a cycle of imports?`);
}
