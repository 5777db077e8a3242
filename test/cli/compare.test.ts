import { woolhouse } from "./command";

test("compare ranks the methods", () => {
  const { stdout } = woolhouse("compare", "hm.csv", "--interest", "3%", "--step", "10");
  expect(stdout).toMatch(/values used\nsmooth +\d\.\d\de-\d[^]*\nphillips /);
});

test("compare takes a span of ages, and adds ranks when asked", () => {
  const { stdout } = woolhouse("compare", "hm.csv", "--first-age", "20", "--last-age", "70", "--ranks");
  expect(stdout).toMatch(/at 6 ages from 20 to 70[^]*is tied with it\.\n\n.*worst age +rank\n.*\nsimpson .* 70 +2\n/);
  expect(woolhouse("compare", "hm.csv", "--step", "1", "--last-age", "12", "--ranks").stdout).toMatch(
    /Nothing is ranked[^]*\nsmooth .*not ranked\n/,
  );
  expect(woolhouse("compare", "hm.csv", "--last-age", "old").stderr).toContain('--last-age is "old". Give an age.');
  expect(woolhouse("compare", "hm.csv", "--step", "2.5").stderr).toContain(
    "--step is 2.5. Give a multiple of the table's step, which is 1.",
  );
});
