module.exports = {
  testMatch: ["<rootDir>/test/**/*.test.ts"],
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: "test/tsconfig.json" }] },
  setupFilesAfterEnv: ["<rootDir>/test/support/setup.ts"],
  modulePathIgnorePatterns: ["<rootDir>/dist"],
  // Each use of a global is otherwise a slow call out of the sandbox, and the numerical tests make millions.
  sandboxInjectedGlobals: ["Math"],
  testTimeout: 120_000,
  maxWorkers: 2,
};
