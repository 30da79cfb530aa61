export const project = 'jwt';

export const mutate = ['packages/jwt/src/**/*.ts', '!packages/jwt/src/{index,testing}.ts'];

export const tests = [
  'packages/jwt/test/cache.test.ts',
  'packages/jwt/test/proxy.test.ts',
  'packages/jwt/test/memberships.test.ts',
  'packages/jwt/test/key-sources.test.ts',
  'packages/jwt/test/key-formats.test.ts',
  'packages/jwt/test/cache-key.test.ts',
  'packages/jwt/test/presets.test.ts',
  'packages/jwt/test/sync-functions.test.ts',
  'packages/jwt/test/organizations.test.ts',
  'packages/jwt/test/token-kinds.test.ts',
  'packages/jwt/test/saved-files.test.ts',
  'packages/jwt/test/introspection.test.ts',
  'packages/jwt/test/public-keys.test.ts',
  'packages/jwt/test/fetching.test.ts',
  'packages/jwt/test/tokens.test.ts',
  'packages/jwt/test/provider-forms.test.ts',
  'packages/jwt/test/properties/tampering.test.ts',
  'packages/jwt/test/remote-keys.test.ts',
  'packages/jwt/test/properties/public-key.test.ts',
  'packages/jwt/test/properties/cache.test.ts',
];
