import { compileRule, NAMED_RULES, type AccessRule, type SecurityOptions } from '../rules/access-rule.js';
import { classNameOf, lineage } from '../shared/classes.js';
import { assertKnownOptions, isName } from '../shared/option-checks.js';
import { isHook } from './framework.js';
import { sourceOfRules, type Candidate } from './method-rules.js';

/**
 * An access rule for code that cannot be decorated. In a name, `*` stands for any characters.
 *
 * - The module's entries cover instances that Nest provides, and `secure()` applies only those that you pass to it. None
 *   covers a static method.
 * - An access decorator wins over an entry. Among entries, an exact `method` wins over a pattern, a pattern over none, and then
 *   the first.
 * - An entry that matches nothing at start-up is a `TypeError`. For a class that is created later, pass the entry to `secure()`.
 *   For a request-scoped or transient factory, use the class as its token.
 */
export interface ProtectEntry {
  /** The class, or a pattern for its name. Subclasses match too. */
  class: string | RegExp | (abstract new (...args: never) => unknown);
  /**
   * Default: every instance method except hooks, and every field with an arrow, async or bound function. A field with any other
   * function needs a pattern, such as `'*'`, and a hook needs its exact name.
   */
  method?: string | RegExp;
  /** The options of `@Security()`, or a word for `@Public()`, `@Authenticated()` or `@DenyAll()`. */
  rule: SecurityOptions | 'public' | 'authenticated' | 'deny';
}

const EXACT = 2;
const PATTERN = 1;
const ANY = 0;

interface Matcher {
  readonly where: string;
  readonly rule: AccessRule;
  readonly precision: number;
  hasClass(holder: object): boolean;
  hasMethod(key: PropertyKey): boolean;
}

/** One app's, or one `secure` call's, `protect` entries. */
export class Protection {
  readonly #matchers: Matcher[] = [];
  readonly #unused = new Set<Matcher>();

  /** `suffix` ends each entry's name, to tell it from those of an earlier list. */
  add(entries: readonly ProtectEntry[] = [], suffix = ''): void {
    if (!Array.isArray(entries)) throw new TypeError('protect must be a list of { class, method?, rule }.');
    for (const [index, entry] of (entries as ProtectEntry[]).entries()) {
      const matcher = compileEntry(entry, `protect[${index}]${suffix}`);
      this.#matchers.push(matcher);
      this.#unused.add(matcher);
    }
    // The sort is stable: the most precise `method` wins, and of equals the first.
    this.#matchers.sort((a, b) => b.precision - a.precision);
  }

  concerns(holder: object): boolean {
    return this.#matchers.some((matcher) => matcher.hasClass(holder));
  }

  /** The entry that covers a method. A hook needs its exact name, and a dependency at least a pattern. */
  ruleFor(holder: object, key: PropertyKey, isDependency = false): Candidate | undefined {
    const least = isHook(holder, key) ? EXACT : isDependency ? PATTERN : ANY;
    function coversSource(matcher: Matcher): boolean {
      const source = sourceOfRules(holder, key);
      return (
        source !== undefined &&
        matcher.hasMethod(source.key) &&
        !(source.isOverridden && matcher.rule.kind === 'public')
      );
    }
    const matcher = this.#matchers.find(
      (next) =>
        next.precision >= least && next.hasClass(holder) && (next.hasMethod(key) || coversSource(next)),
    );
    if (!matcher) return undefined;
    this.#unused.delete(matcher);
    return {
      rules: { access: matcher.rule },
      origin: { kind: 'protect', name: matcher.where, isClassWide: matcher.precision === ANY },
    };
  }

  /** The rule of the entry that covers the whole class. */
  classRuleFor(holder: object): AccessRule | undefined {
    return this.#matchers.find((next) => next.precision === ANY && next.hasClass(holder))?.rule;
  }

  /** Counts a class's entries as matched, for an object whose methods cannot be listed. */
  expectMethodsOf(holder: object): void {
    for (const matcher of this.#matchers) if (matcher.hasClass(holder)) this.#unused.delete(matcher);
  }

  /** Call it once every class has been seen. */
  assertAllUsed(): void {
    for (const { where } of this.#unused) {
      throw new TypeError(
        `${where} matches no method, or only those that another entry takes. Check its class and method. ` +
          'For an object that is made after start-up, pass the entry to enforcer.secure().',
      );
    }
  }
}

function compileEntry(entry: ProtectEntry, where: string): Matcher {
  assertKnownOptions(entry, ['class', 'method', 'rule'], where);
  const { class: type, method, rule } = entry;
  const hasName = typeof type === 'function' ? undefined : nameMatcher(type, 'class', where);
  const hasMethod = 'method' in entry ? nameMatcher(method, 'method', where) : undefined;
  const isType = (holder: object): boolean =>
    hasName?.(classNameOf(holder)) ?? holder === (type as { prototype: unknown }).prototype;
  return {
    where,
    rule: typeof rule === 'string' ? namedRule(rule, where) : compileRule(rule, `${where}.rule`),
    precision: !hasMethod ? ANY : typeof method === 'string' && !method.includes('*') ? EXACT : PATTERN,
    hasClass: (holder) => lineage(holder).some(isType),
    hasMethod: (key) => !hasMethod || (typeof key === 'string' && hasMethod(key)),
  };
}

function namedRule(name: string, where: string): AccessRule {
  if (Object.hasOwn(NAMED_RULES, name)) return NAMED_RULES[name as keyof typeof NAMED_RULES];
  throw new TypeError(
    `${where}: rule must be 'public', 'authenticated', 'deny' or options such as { roles: ['A'] }.`,
  );
}

function nameMatcher(pattern: unknown, option: string, where: string): (name: string) => boolean {
  // `search`, because `test` keeps state in a pattern with the g flag.
  if (pattern instanceof RegExp) return (name) => name.search(pattern) !== -1;
  if (!isName(pattern))
    throw new TypeError(`${where}: ${option} must be a name or a pattern, and is ${typeof pattern}.`);
  const literals = pattern.split('*').map((text) => text.replace(/[$()+.?[\\\]^{|}]/g, '\\$&'));
  return nameMatcher(new RegExp(`^${literals.join('.*')}$`), option, where);
}
