import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import layers from './scripts/eslint-layers.js';

export default defineConfig(
  { ignores: ['**/dist', 'coverage', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,cjs}'],
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['**/src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // A function may be async only so that it rejects instead of throwing.
      '@typescript-eslint/require-await': 'off',
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    plugins: { layers },
    rules: { 'layers/no-upward-import': 'error', 'layers/no-circle': 'error' },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['packages/nest/src/internals/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^@nestjs/[^/]+/', message: "Nest's private files belong in nest/src/internals." },
          ],
        },
      ],
    },
  },
  {
    // These apps are compiled outside the checkout, against the packed packages.
    files: ['scripts/outside/**/*.ts'],
    extends: [tseslint.configs.recommended],
  },
  {
    // The examples that follow its text use its names.
    files: ['scripts/docs/example-scope.ts'],
    extends: [tseslint.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': 'off' },
  },
  {
    // Tests pass wrong types on purpose, so of the type-aware rules they get those for promises.
    files: ['**/test/**/*.ts'],
    extends: [tseslint.configs.recommended],
    languageOptions: { parserOptions: { project: './tsconfig.test.json' } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
);
