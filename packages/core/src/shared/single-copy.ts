// Rules and the caller live in this package's own maps, so a second copy would not see them and would let calls through.
const LOADED_FROM = Symbol.for('@rest-security/core loaded from');

// From the stack, because Jest cannot compile `import.meta`. A test runner that loads this same file again is no second copy.
// The line number stays, as one bundle may hold two copies.
const frame = new Error().stack?.split('\n')[1] ?? '';
const here = frame.replace(/^\s*at (?:[^/\\]* \()?(?:file:\/\/)?|\?[^:]*|\)$/g, '');
const first = ((globalThis as { [LOADED_FROM]?: string })[LOADED_FROM] ??= here);

if (first !== here) {
  throw new TypeError(
    `Two copies of @rest-security/core are loaded, and neither would enforce the other's rules: ${first} and ${here}. ` +
      'Keep one copy: find them with "npm ls @rest-security/core", make it a peer dependency of your own packages, ' +
      'and run "npm dedupe" or "pnpm dedupe". In a bundle, mark it as external.',
  );
}
