export const testRunner = 'one-process';

export const mutate = ['packages/jwt/src/**/*.ts', '!packages/jwt/src/{index,testing}.ts'];

// Left out, as a surviving mutant runs every file: those that make RSA keys, wait for a timeout or try hundreds of inputs.
export const tests = [
  'packages/jwt/test/key-rotation.test.ts',
  'packages/jwt/test/introspection-replies.test.ts',
  'packages/jwt/test/cache.test.ts',
  'packages/jwt/test/claim-checks.test.ts',
  'packages/jwt/test/key-sources.test.ts',
  'packages/jwt/test/proxy.test.ts',
  'packages/jwt/test/key-discovery.test.ts',
  'packages/jwt/test/key-types.test.ts',
  'packages/jwt/test/preset-limits.test.ts',
  'packages/jwt/test/presets.test.ts',
  'packages/jwt/test/organizations.test.ts',
  'packages/jwt/test/memberships.test.ts',
  'packages/jwt/test/memory-bounds.test.ts',
  'packages/jwt/test/cache-key.test.ts',
  'packages/jwt/test/cache-sizes.test.ts',
  'packages/jwt/test/introspection-failures.test.ts',
  'packages/jwt/test/refusal-causes.test.ts',
  'packages/jwt/test/sync-functions.test.ts',
  'packages/jwt/test/token-kinds.test.ts',
  'packages/jwt/test/provider-forms.test.ts',
  'packages/jwt/test/tokens.test.ts',
];
