export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isName(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

/** Whether a credential is absent. */
export function isBlank(value: unknown): boolean {
  return typeof value === 'string' ? value.trim() === '' : value === undefined || value === null;
}

/** Own keys only: nothing that a client names may reach a prototype. */
export function ownValue(holder: unknown, key: PropertyKey): unknown {
  if (typeof holder !== 'object' || holder === null || !Object.hasOwn(holder, key)) return undefined;
  return (holder as Record<PropertyKey, unknown>)[key];
}

/** A misspelt option would leave a check switched off, so it is an error. */
export function assertKnownOptions(options: unknown, known: readonly string[], where: string): void {
  // A promise or a set has no keys, and would be taken for empty options.
  if (!isRecord(options) || Symbol.toStringTag in options) {
    throw new TypeError(`${where}: expected an object with any of ${known.join(', ')}.`);
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`${where}: unknown option ${JSON.stringify(unknown)}. Use ${known.join(', ')}.`);
  }
}

/** Copies a list that must hold at least one name. */
export function nameList(value: unknown, option: string, where: string): readonly string[] {
  if (!Array.isArray(value) || value.length === 0) {
    const found = Array.isArray(value) ? 'is empty' : 'is not an array';
    throw new TypeError(`${where}: ${option} ${found}. List at least one name, or leave ${option} out.`);
  }
  const names = [...(value as unknown[])];
  if (!names.every(isName)) {
    throw new TypeError(`${where}: each of ${option} must be a string that is not blank.`);
  }
  return names;
}

export function assertHasAnyMethod(
  value: unknown,
  methods: readonly string[],
  option: string,
  where: string,
): void {
  const found = methods.map((name) => (value as Record<string, unknown> | null | undefined)?.[name]);
  const present = found.filter((method) => method !== undefined);
  if (present.length === 0 || present.some((method) => typeof method !== 'function')) {
    throw new TypeError(`${where}: ${option} must be an object with a ${methods.join('() or ')}() method.`);
  }
}

export function assertFunction(value: unknown, option: string, where: string): void {
  if (typeof value !== 'function') throw new TypeError(`${where}: ${option} must be a function.`);
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function assertMilliseconds(value: unknown, option: string, where: string, least = 1): void {
  if (typeof value !== 'number' || !(value >= least && value <= LONGEST_TIMER_MS)) {
    throw new TypeError(`${where}: ${option} must be ${least} to ${LONGEST_TIMER_MS} milliseconds.`);
  }
}
