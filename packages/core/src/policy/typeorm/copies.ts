import { FindOperator, InstanceChecker, Raw } from 'typeorm';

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
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (isOperator(value)) {
    const operator = value;
    const { getSql, objectLiteralParameters = {} } = operator;
    if (operator.type === 'raw') {
      const sqlOf = getSql ?? ((column: string) => `${column} = ${String(operator.value)}`);
      return Raw((column) => `(${sqlOf(column)})`, objectLiteralParameters);
    }
    return Object.assign(Object.create(Object.getPrototypeOf(operator) as object) as object, operator, {
      _value: copyOf(Reflect.get(operator, '_value')),
    });
  }
  const isPlain =
    typeof value === 'object' &&
    value !== null &&
    Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
  return isPlain
    ? Object.fromEntries(Object.entries(value).map(([name, item]) => [name, copyOf(item)]))
    : value;
}
