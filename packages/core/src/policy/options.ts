// The arguments of `definePolicy` and `allow`, and their checks.
import type { Awaitable } from '../shared/awaitable.js';
import { assertFunction, assertKnownOptions, isName } from '../shared/option-checks.js';
import type { Allowance, PolicyDefinition, PolicyInput, Rule } from './definition.js';
import type { PolicyFilter } from './filter.js';
import { KEY_TYPES } from './keys.js';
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
  /** The fields that link the row to the parents that its rules follow with `is`. A change to one of them is refused. */
  foreignKeys?: readonly (keyof Row & string)[];
  /**
   * Gives the whole stored rows that a filter selects, so that the database decides each check. It must add no condition, limit or
   * cache. It is a `TypeError` if it ignores the filter, returns another row, or returns a row twice or with no key.
   */
  find?: (input: PolicyInput & { readonly filter: PolicyFilter<Row> }) => Awaitable<readonly Row[]>;
  /** Loads the row for `@Authorize`, or gives nothing. The id is always text. Beside `find`, it runs after the check. */
  load?: (input: PolicyInput & { readonly id: string }) => Awaitable<Row | null | undefined>;
  /** Takes a field that a row lacks for null, as a document store does. Otherwise that is a `TypeError`. */
  absentIsNull?: boolean;
}

export function readDefinition<Row>(name: string, options: PolicyOptions<Row>): PolicyDefinition {
  if (!isName(name)) throw new TypeError("definePolicy: the first argument is its name, such as 'Order'.");
  const where = `definePolicy(${name})`;
  assertKnownOptions(options, ['key', 'keyType', 'foreignKeys', 'find', 'load', 'absentIsNull'], where);
  const { keyType, find, load } = options;
  // `in`, because a `find` that turned out undefined must not move the check into memory.
  if ('find' in options) assertFunction(find, 'find', where);
  if (load !== undefined) assertFunction(load, 'load', where);
  return {
    name,
    key: checkedKey(options, where),
    keyType,
    foreignKeys: fieldsIn(options, 'foreignKeys', where),
    find,
    load,
    absentIsNull: isSet(options.absentIsNull, 'absentIsNull', where),
    actions: new Map(),
    restrictions: [],
    identity: { hasRestrictedCopy: false },
  };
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

export function readAllowance(rule: Rule, options: { anonymous?: unknown }, where: string): Allowance {
  assertFunction(rule, 'the rule', where);
  assertKnownOptions(options, ['anonymous', 'fields'], where);
  const fields = fieldsIn(options, 'fields', where);
  return { rule, anonymous: isSet(options.anonymous, 'anonymous', where), fields: fields && new Set(fields) };
}

/** A list that turned out undefined must not be taken for "no limit". */
function fieldsIn(options: object, option: string, where: string): string[] | undefined {
  if (!(option in options)) return undefined;
  const given: unknown = Reflect.get(options, option);
  const names = Array.isArray(given) ? Array.from<unknown>(given) : undefined;
  if (names?.every(isName)) return names;
  throw new TypeError(`${where}: ${option} must be a list of the row's fields, or be left out.`);
}

function isSet(value: unknown, option: string, where: string): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw new TypeError(`${where}: ${option} must be true or false.`);
}
