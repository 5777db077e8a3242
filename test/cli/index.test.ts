import { woolhouse } from "./command";

test.each([
  [["read", "none.csv"], /no file/],
  [["read", "."], /folder/],
  [["read", "huge.csv"], /50 MB/],
  [["read", "two.csv", "--table", "7"], /matches 0/],
  [["read", "sexes.csv"], /--column, --kind and --per/],
  [["read", "sexes.csv", "--column", "men"], /one of: "m", "f"/],
  [["read", "sexes.csv", "--kind", "rate"], /--kind.*qx/],
  [["read"], /missing required argument/],
  [["compare", "two.csv"], /--table/],
  [["compare", "hm.csv", "--interest", "3"], /3%/],
  [["compare", "hm.csv", "--step", "2.5"], /multiple/],
  [["site", "http://example.org", "out"], /HTTPS/],
  [["site", "https://example.org", "."], /other files/],
  [["site", "https://example.org/manifest.xml", "out"], /names a file/],
  [["site", "https://example.org", "hm.csv"], /is a file/],
  [["--port", "x"], /--port/],
  [["raed"], /no command/],
])("%j fails with one line", (args, message) => {
  const { status, stdout, stderr } = woolhouse(...args);
  expect([status, stdout, stderr.trimEnd().split("\n")]).toEqual([1, "", [expect.stringMatching(message)]]);
});

test.each(["read", "compare", "value", "site"])("%s has help", (command) =>
  expect(woolhouse(command, "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Usage: woolhouse ${command}`),
  }),
);
