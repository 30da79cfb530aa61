import { checks, type Framework } from '@rest-security/core/internal';
import { KEYS, NUMBERS } from './metadata-keys.js';

interface Parameter {
  readonly index: number;
  /** The decorator's argument. */
  readonly data?: unknown;
  /** The function that was given to `createParamDecorator`. */
  readonly factory?: unknown;
}

/** What a handler's parameter decorators read, by `<source>:<position>`. */
export function parametersOf(holder: object, key: PropertyKey): Record<string, Parameter> {
  return (Reflect.getMetadata(KEYS.parameters, holder.constructor, key as string) ?? {}) as Record<
    string,
    Parameter
  >;
}

/** The GraphQL arguments that a resolver names, or nothing if it also takes them as a whole or takes none. */
export function argumentNames(holder: object, key: PropertyKey): string[] | undefined {
  const names = namesTaken(holder, key, 'body');
  return names.length > 0 && names.every((name) => typeof name === 'string') ? names : undefined;
}

function parametersOfKind(holder: object, key: PropertyKey, kind: keyof typeof NUMBERS): Parameter[] {
  return Object.entries(parametersOf(holder, key)).flatMap(([source, parameter]) =>
    source.startsWith(`${NUMBERS[kind]}:`) ? parameter : [],
  );
}

/** The argument of each of a handler's parameter decorators of one kind. It is `undefined` for one that takes the whole. */
export function namesTaken(holder: object, key: PropertyKey, kind: keyof typeof NUMBERS): unknown[] {
  return parametersOfKind(holder, key, kind).map(({ data }) => data);
}

const PARTS_OF_REQUEST = { param: 'params', header: 'headers', query: 'query', body: 'body' };

/** The values in `args` that Nest would have taken from this part of a request. */
export const argumentsFrom: Framework['argumentsFrom'] = ({ from, name }, { holder, key }, args) => {
  const { ownValue } = checks;
  const direct = parametersOfKind(holder, key, from === 'arg' ? 'body' : from).flatMap(({ index, data }) => {
    const named = from === 'header' && typeof data === 'string' ? data.toLowerCase() : data;
    return named === name ? [args[index]] : (named ?? name) === name ? [ownValue(args[index], name)] : [];
  });
  if (from === 'arg') return direct;
  const requests = parametersOfKind(holder, key, 'request').map(({ index }) => args[index]);
  return [
    ...direct,
    ...requests.flatMap((request) => ownValue(ownValue(request, PARTS_OF_REQUEST[from]), name) ?? []),
  ];
};

/**
 * Makes a parameter's declared type `Object`, which `ValidationPipe` leaves alone. With `validateCustomDecorators` it
 * would build a copy of the value, or strip its fields, as it does with what a client sent.
 */
export function notValidated(decorator: ParameterDecorator): ParameterDecorator {
  return (target, key, index) => {
    const types = Reflect.getOwnMetadata('design:paramtypes', target, key as string) as unknown[] | undefined;
    if (types?.[index])
      Reflect.defineMetadata('design:paramtypes', types.with(index, Object), target, key as string);
    decorator(target, key, index);
  };
}
