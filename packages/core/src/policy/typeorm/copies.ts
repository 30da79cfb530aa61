import { FindOperator, InstanceChecker, Raw } from 'typeorm';
import { isPlainObject, parentOf } from '../../shared/classes.js';

export type Where = Record<string, unknown>;
export type Operator = FindOperator<unknown>;

/** `instanceof` comes first, because `InstanceChecker` would start the check that ends a list from `toTypeOrm`. */
export function isOperator(value: unknown): value is Operator {
  return value instanceof FindOperator || InstanceChecker.isFindOperator(value);
}

/** TypeORM applies a column's transformer to an operator in place, so a second query would ask for other rows. Each read gets a copy. */
export function reusable(where: Where, onCopy?: (field: string, copy: unknown) => void): Where {
  for (const [field, value] of Object.entries(where)) {
    let current = value;
    Object.defineProperty(where, field, {
      get() {
        const copy = copyOf(current);
        onCopy?.(field, copy);
        return copy;
      },
      set: (next) => void (current = next),
    });
  }
  return where;
}

/** A deep copy. It puts `Raw` in brackets, which TypeORM does not, because an OR in it would widen the filter. */
export function copyOf(value: unknown, copies = new Map<object, object>()): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => copyOf(item, copies));
  if (isOperator(value)) return copyOperator(value, copies);
  if (copies.has(value)) return copies.get(value);
  const isPlain = isPlainObject(value);
  // An entity may hold operators. Any other instance may be a column's value, with state that a copy would lose.
  if (!isPlain && !holdsOperator(value)) return value;
  const copy = { ...value } as Where;
  // Entities refer to each other.
  if (!isPlain) copies.set(value, copy);
  for (const [name, item] of Object.entries(copy)) copy[name] = copyOf(item, copies);
  return isPlain ? copy : Object.setPrototypeOf(copy, parentOf(value));
}

function copyOperator(operator: Operator, copies: Map<object, object>): unknown {
  const { getSql, objectLiteralParameters = {} } = operator;
  if (operator.type === 'raw') {
    const sqlOf = getSql ?? ((column: string) => `${column} = ${String(operator.value)}`);
    return Raw((column) => `(${sqlOf(column)})`, objectLiteralParameters);
  }
  return Object.assign(Object.create(Object.getPrototypeOf(operator) as object) as object, operator, {
    _value: copyOf(Reflect.get(operator, '_value'), copies),
  });
}

function holdsOperator(instance: object): boolean {
  const reached = new Set<unknown>([instance]);
  for (const next of reached) {
    if (isOperator(next)) return true;
    if (typeof next === 'object' && next !== null && !ArrayBuffer.isView(next))
      for (const item of Object.values(next)) reached.add(item);
  }
  return false;
}
