/** Numbers between 0 and 1 that are the same on every run, by Lehmer's generator. */
export function seeded(seed: number): () => number {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}
