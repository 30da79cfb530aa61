// Runs the named benchmarks, or all of them, each in a process of its own.
import { execFileSync, spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const FILES = new Map([
  ['route', 'route/index.js'],
  ['enforce', 'enforce.js'],
  ['method', 'method.js'],
  ['policy', 'policy.js'],
  ['query', 'query.js'],
  ['relations', 'relations.js'],
  ['start-up', 'start-up.js'],
  ['memory', 'memory.js'],
]);

// On two cores, a slower server also pays for waking the client, which makes any difference look larger.
const ONE_CORE = ['taskset', '--cpu-list', '0'] as const;
const canPin = spawnSync(ONE_CORE[0], [...ONE_CORE.slice(1), 'true']).status === 0;

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : FILES.keys()) {
  const file = FILES.get(name);
  if (!file) throw new Error(`There is no benchmark ${name}. Choose from ${[...FILES.keys()].join(', ')}.`);
  console.log();
  const isPinned = name === 'route' && canPin;
  if (name === 'route')
    console.log(
      isPinned ? 'Client and servers share one core.' : 'taskset is missing, so any core may be used.',
    );
  const [command, ...args] = [...(isPinned ? ONE_CORE : []), process.execPath, '--expose-gc'];
  execFileSync(command, [...args, fileURLToPath(new URL(file, import.meta.url))], { stdio: 'inherit' });
}
