import { types } from 'node:util';
import { toName, type Role } from '../shared/ids.js';
import { isRecord } from '../shared/option-checks.js';
import { decodeText } from '../shared/text.js';

/**
 * `'A > B > C'`, one chain a line, as text or as a file's bytes. Or `{ A: ['B'], B: ['C'] }`.
 *
 * Blank lines and lines that start with `#` are skipped, and bytes may be UTF-8 or UTF-16. Use the object if a name has
 * punctuation, or has spaces and is in the middle of a chain. A cycle or an invalid line is a `TypeError`.
 */
export type RoleHierarchyInput =
  | string
  | Uint8Array
  | (string extends Role
      ? Readonly<Record<string, readonly Role[]>>
      : { readonly [Higher in `${Role}`]?: readonly Role[] });

/** The roles that each role implies directly. */
export type RoleHierarchy = ReadonlyMap<string, readonly string[]>;

const mistake = (message: string): TypeError => new TypeError(`roleHierarchy: ${message}`);

export function parseHierarchy(input: RoleHierarchyInput): RoleHierarchy {
  const hierarchy = new Map<string, string[]>();
  const given = types.isUint8Array(input) ? decodeText(input) : input;
  for (const [higher, lower] of typeof given === 'string' ? edgesOfText(given) : edgesOfObject(given)) {
    const implied = hierarchy.get(higher) ?? [];
    implied.push(lower);
    hierarchy.set(higher, implied);
  }
  assertNoCycle(hierarchy);
  return hierarchy;
}

export function withImplied(roles: Iterable<string>, hierarchy: RoleHierarchy): Set<string> {
  const all = new Set(roles);
  // A set's iterator also visits what is added on the way.
  for (const role of all) for (const implied of hierarchy.get(role) ?? []) all.add(implied);
  return all;
}

// Signs of another notation, or of a file read in the wrong encoding. They would end up in a name that no one has.
const FOREIGN = /[,;<=#"'\\\t\p{C}\uFFFD]|^-\s|-$/u;

function* edgesOfText(text: string): Generator<[string, string]> {
  // An environment variable often holds its line ends as a literal \n.
  for (const line of text.split(/[\r\n]|\\r\\n|\\n/).map((part) => part.trim())) {
    if (line === '' || line.startsWith('#')) continue;
    const chain = line.split('>').map((name) => name.trim());
    // "A > B C > D" is more likely two lines that YAML folded than a role "B C", and would give D to A.
    const isUnclear =
      chain.some((name) => name === '' || FOREIGN.test(name)) || /\s/.test(chain.slice(1, -1).join());
    if (chain.length < 2 || isUnclear) {
      const fix = /[\0\uFFFD]/.test(line)
        ? 'Save the file as UTF-8, or pass the bytes of a UTF-16 file.'
        : `Write one chain a line, as "A > B > C"; for names with spaces or punctuation use { A: ['B'] }.`;
      throw mistake(`cannot read ${JSON.stringify(line.slice(0, 200))}. ${fix}`);
    }
    for (let next = 1; next < chain.length; next++) yield [chain[next - 1], chain[next]] as [string, string];
  }
}

function* edgesOfObject(input: unknown): Generator<[string, string]> {
  if (!isRecord(input) || Symbol.iterator in input) throw mistake("must be 'A > B' or { A: ['B'] }.");
  for (const [higher, lower] of Object.entries(input)) {
    if (!Array.isArray(lower) || !lower.every(toName)) {
      throw mistake(`${JSON.stringify(higher)} must map to a list of roles.`);
    }
    for (const name of lower) yield [higher, String(name)];
  }
}

/** Depth first, with a stack of its own: a chain may be longer than the call stack. */
function assertNoCycle(hierarchy: RoleHierarchy): void {
  const onPath = new Set<string>();
  const cleared = new Set<string>();
  const stack = [{ role: '', rest: hierarchy.keys() as Iterator<string, undefined> }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const role = top.rest.next().value;
    if (role === undefined) {
      onPath.delete(top.role);
      cleared.add(top.role);
      stack.pop();
    } else if (onPath.has(role)) {
      const path = [...onPath];
      throw mistake(`has a cycle: ${[...path.slice(path.indexOf(role)), role].join(' > ')}.`);
    } else if (!cleared.has(role)) {
      onPath.add(role);
      stack.push({ role, rest: (hierarchy.get(role) ?? []).values() });
    }
  }
}
