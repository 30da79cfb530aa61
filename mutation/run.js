// `npm run mutation` runs the parts of a whole run. Name parts to run only those. Stryker gets any `--option` that follows.
import { spawnSync } from 'node:child_process';

const WHOLE = ['core', 'adapters', 'jwt'];

const args = process.argv.slice(2);
const firstOption = args.findIndex((arg) => arg.startsWith('-'));
const options = firstOption === -1 ? [] : args.splice(firstOption);

for (const part of args.length > 0 ? args : WHOLE) {
  const stryker = ['node_modules/@stryker-mutator/core/bin/stryker.js', 'run', 'mutation/stryker.config.js'];
  const { status } = spawnSync(process.execPath, [...stryker, ...options], {
    stdio: 'inherit',
    env: { ...process.env, MUTATION_RUN: part },
  });
  if (status !== 0) process.exitCode = 1;
}
