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

// Without these, a slower server also pays for its client, which makes any difference look larger. On two cores it
// must wake the client. On one, the client interrupts it after a reply, unless both are scheduled as batch work.
const ROUTE_LAUNCHERS = [
  ['taskset', '--cpu-list', '0'],
  ['chrt', '--batch', '0'],
] as const;

function works([command, ...args]: (typeof ROUTE_LAUNCHERS)[number]): boolean {
  const { status } = spawnSync(command, [...args, 'true']);
  console.log(`${status === 0 ? 'With' : 'Without'} ${command} ${args.join(' ')}`);
  return status === 0;
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : FILES.keys()) {
  const file = FILES.get(name);
  if (!file) throw new Error(`There is no benchmark ${name}. Choose from ${[...FILES.keys()].join(', ')}.`);
  console.log();
  const launchers = name === 'route' ? ROUTE_LAUNCHERS.filter(works).flat() : [];
  const [command, ...args] = [...launchers, process.execPath, '--expose-gc'];
  execFileSync(command, [...args, fileURLToPath(new URL(file, import.meta.url))], { stdio: 'inherit' });
}
