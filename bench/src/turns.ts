/** Runs one round of a variant, and gives its cost for each operation. */
export type Variant = () => Promise<number> | number;

export interface Costs {
  /** The median over the rounds. */
  of(name: string): number;
  /** The mean, which also counts work that only some rounds meet, such as a garbage collection. */
  mean(name: string): number;
  /** The median of the rounds' own ratios, with their quartiles. */
  ratio(name: string, base: string): string;
  /** That median alone. */
  medianRatio(name: string, base: string): number;
}

function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)] ?? NaN;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** Each round runs every variant once, starting one further on, so that drift in the machine hits all alike. */
export async function takeTurns(
  variants: Record<string, Variant>,
  rounds: number,
  warmUps = 3,
): Promise<Costs> {
  const entries = Object.entries(variants);
  const costs = new Map(entries.map(([name]) => [name, [] as number[]]));
  for (let round = 0; round < warmUps + rounds; round++) {
    const start = round % entries.length;
    for (const [name, run] of [...entries.slice(start), ...entries.slice(0, start)]) {
      const cost = await run();
      if (round >= warmUps) costs.get(name)?.push(cost);
    }
  }
  const ratios = (name: string, base: string): number[] =>
    (costs.get(name) ?? []).map((cost, round) => cost / (costs.get(base)?.[round] ?? NaN));
  return {
    of: (name) => median(costs.get(name) ?? []),
    mean: (name) => (costs.get(name) ?? [NaN]).reduce((sum, cost) => sum + cost) / rounds,
    ratio(name, base) {
      const all = ratios(name, base);
      return `${median(all).toFixed(2)}× (${quantile(all, 0.25).toFixed(2)}–${quantile(all, 0.75).toFixed(2)})`;
    },
    medianRatio: (name, base) => median(ratios(name, base)),
  };
}

/** The process's CPU time in microseconds, on all threads: jose verifies off the main one. */
export function cpuMicroseconds(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** The heap in use after a forced collection. It needs `--expose-gc`. */
export function heapMegabytes(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 1e6;
}

export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}
