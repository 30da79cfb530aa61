// What core needs to know of Nest's handlers. It is loaded with this package, so it also works in a unit test.
import { lineage, useFramework } from '@rest-security/core/internal';
import { KEYS, learnKeys } from './metadata-keys.js';
import { argumentsFrom } from './parameters.js';

export const ROW_PARAMETERS = 'rest-security:authorized';

const GATEWAY_HOOKS: readonly PropertyKey[] = ['afterInit', 'handleConnection', 'handleDisconnect'];

useFramework({
  isHook: ({ constructor }, key) =>
    GATEWAY_HOOKS.includes(key) &&
    typeof constructor === 'function' &&
    Reflect.hasMetadata(KEYS.isGateway, constructor),

  isRoute(holder, key) {
    learnKeys();
    const method: unknown = descriptorsOf(holder, key)[0]?.value;
    const { path, pattern, messageMapping, resolverType, resolveField } = KEYS;
    return [path, pattern, messageMapping, resolverType, resolveField].some(
      (name) => metadataOf(method, name) !== undefined,
    );
  },

  rowParameters: (holder, key) => (Reflect.getMetadata(ROW_PARAMETERS, holder, key as string) ?? []) as [],

  argumentsFrom,

  /**
   * ts-rest and oRPC assign one route named `<method>_<route>` for each entry of a router. Under @dataui/crud's `@Override()`,
   * a method serves the route of a generated one.
   */
  sourceOfRoute(holder, key) {
    if (typeof key !== 'string' || typeof holder === 'function') return undefined;
    learnKeys();
    const descriptors = descriptorsOf(holder, key);
    const method: unknown = descriptors[0]?.value;
    if (metadataOf(method, KEYS.path) === undefined) return undefined;
    const base = metadataOf(method, 'NESTJSX_OVERRIDE_METHOD_METADATA');
    if (typeof base === 'string') return { key: base, isOverridden: true };
    // A class's own methods are not enumerable.
    if (!descriptors.at(-1)?.enumerable) return undefined;
    for (let end = key.lastIndexOf('_'); end > 0; end = key.lastIndexOf('_', end - 1)) {
      const source = descriptorsOf(holder, key.slice(0, end)).at(-1);
      if (
        typeof source?.value === 'function' &&
        !source.enumerable &&
        metadataOf(source.value, KEYS.path) === undefined
      )
        return { key: key.slice(0, end), isOverridden: false };
    }
    return undefined;
  },
});

function descriptorsOf(holder: object, key: PropertyKey): PropertyDescriptor[] {
  return lineage(holder).flatMap((next) => Object.getOwnPropertyDescriptor(next, key) ?? []);
}

function metadataOf(method: unknown, key: string): unknown {
  return typeof method === 'function' ? Reflect.getMetadata(key, method) : undefined;
}
