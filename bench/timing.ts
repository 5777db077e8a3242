import { tabulate } from "../src/core/numeric/arrays";

function timed(run: () => unknown): number {
  const start = performance.now();
  run();
  return performance.now() - start;
}

export const best = (run: () => unknown, repeats = 7): number => Math.min(...tabulate(repeats, () => timed(run)));

/** The median of 15 pairs. The cost of fresh memory changes fourfold during a run, so the two take turns. */
export function against(floor: () => unknown, run: () => unknown): { ratio: number; time: number } {
  const pairs = tabulate(15, () => {
    const time = timed(run);
    return { ratio: time / timed(floor), time };
  });
  return pairs.sort((a, b) => a.ratio - b.ratio)[7];
}

/** The most heap in use when a run ends, above what was in use before it, in MB. */
export function extraHeap(run: () => unknown): number {
  const used = (): number => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  globalThis.gc?.();
  const before = used();
  const result = run();
  return result ? (used() - before) / 2 ** 20 : NaN;
}
