/** The timing and the printing that every benchmark shares. */

/**
 * Does a batch of work and returns a checksum of its results. Using the
 * results keeps the engine from optimising the work away.
 */
export type Contender = () => number | Promise<number>;

/** One piece of work, done by Scalinata and by its peers. */
export interface Race {
  work: string;
  /** How many operations one call of a contender does. */
  operations: number;
  ours: Contender;
  peers: Record<string, Contender>;
  /** Timed rounds, after two that warm the engine up. Default: 9. */
  rounds?: number;
}

/** The middle one of `samples`. */
export function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1];
}

/** A duration in nanoseconds, in the unit that suits it. */
export function duration(ns: number): string {
  const [unit, size] = ([["s", 1e9], ["ms", 1e6], ["µs", 1e3]] as const)
    .find(([, size]) => ns >= size) ?? ["ns", 1];
  return `${Number((ns / size).toPrecision(3))} ${unit}`;
}

/** A size in bytes, as kilobytes. */
export function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} KB`;
}

/** Prints one line of the report. */
export function row(label: string, figure: string): void {
  console.log(`  ${label.padEnd(38)} ${figure}`);
}

/** Prints a peer's time for one operation, and how we compare with it. */
export function peerRow(
  peer: string,
  peerNs: number,
  oursNs: number,
): void {
  const ratio = peerNs / oursNs;
  row(
    peer,
    `${duration(peerNs).padEnd(9)} we are ${ratio.toFixed(2)}× as fast`,
  );
}

/**
 * One race for each peer. For work that leaves much garbage: whoever runs next
 * pays to collect it, and among three that would always be the same contender.
 */
export async function raceEach({ peers, ...rest }: Race): Promise<void> {
  for (const [name, peer] of Object.entries(peers)) {
    await race({ ...rest, peers: { [name]: peer } });
  }
}

/**
 * Times the contenders in turns, so that a busy machine slows all alike, and
 * prints the medians. Returns Scalinata's nanoseconds per operation.
 */
export async function race(
  { work, operations, ours, peers, rounds = 9 }: Race,
): Promise<number> {
  const lanes = Object.entries({ scalinata: ours, ...peers })
    .map(([name, run]) => ({ name, run, samples: [] as number[] }));
  for (let round = -2; round < rounds; round++) {
    let expected: number | undefined;
    for (const { name, run, samples } of lanes) {
      const start = performance.now();
      const checksum = await run();
      const ns = (performance.now() - start) * 1e6 / operations;
      if (round >= 0) samples.push(ns);
      if (checksum !== (expected ??= checksum)) {
        throw new Error(
          `Cannot compare "${work}": ${name} gave ${checksum}, not ${expected}`,
        );
      }
    }
  }
  const [oursNs, ...peerNs] = lanes.map(({ samples }) => median(samples));
  console.log(work);
  row("scalinata", duration(oursNs));
  Object.keys(peers).forEach((peer, i) => peerRow(peer, peerNs[i], oursNs));
  return oursNs;
}
