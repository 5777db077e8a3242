import { woolhouse } from "./command";

test("compare ranks the methods", () => {
  const { stdout } = woolhouse("compare", "hm.csv", "--interest", "3%", "--step", "10");
  expect(stdout).toMatch(/values used\nsmooth +\d\.\d\de-\d[^]*\nphillips /);
});
