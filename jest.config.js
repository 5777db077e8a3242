module.exports = {
  testMatch: ["<rootDir>/test/**/*.test.ts"],
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: "test/tsconfig.json" }] },
  setupFilesAfterEnv: ["<rootDir>/test/support/setup.ts"],
  modulePathIgnorePatterns: ["<rootDir>/dist"],
  testTimeout: 120_000,
  maxWorkers: 2,
};
