export interface Sample {
  readonly seconds: number;
  /** What the work computed, in a form that every side can give. */
  readonly result: string;
}

interface Plan {
  readonly rounds: number;
  /** The result of every side, or of each by its name. */
  readonly expected: string | Readonly<Record<string, string>>;
}

/**
 * Runs every side once a round, so that a busy moment slows them all, and starts each round with another side. One
 * round comes first that does not count. A side that is `undefined` gets no samples, and a wrong result is an error.
 */
export function interleave<Name extends string, Measured extends Sample>(
  { rounds, expected }: Plan,
  sides: Readonly<Record<Name, (() => Measured) | undefined>>,
): Record<Name, Measured[]> {
  const names = Object.keys(sides) as Name[];
  const samples = Object.fromEntries(names.map((name): [Name, Measured[]] => [name, []])) as Record<Name, Measured[]>;
  for (let round = 0; round <= rounds; round++) {
    const first = round % names.length;
    for (const name of [...names.slice(first), ...names.slice(0, first)]) {
      const sample = sides[name]?.();
      if (!sample) continue;
      expectResult(name, sample.result, typeof expected === 'string' ? expected : expected[name]);
      if (round > 0) samples[name].push(sample);
    }
  }
  return samples;
}

export function expectResult(side: string, result: string, expected: string | undefined): void {
  if (result !== expected) throw new Error(`\`${side}\` computed\n${result}\nin place of\n${expected ?? 'nothing'}`);
}

export const secondsOf = (samples: readonly Sample[]): number[] => samples.map(({ seconds }) => seconds);
