module.exports = {
  roots: ["<rootDir>/spec", "<rootDir>/src", "<rootDir>/providers"],
  testMatch: ["<rootDir>/spec/**/*.spec.ts"],
  transform: {
    "\\.ts$": ["ts-jest", { tsconfig: { module: "commonjs", esModuleInterop: true }, diagnostics: false }],
  },
  collectCoverageFrom: ["src/**/*.ts", "providers/**/*.ts"],
  coverageReporters: ["text-summary", "json"],
  coverageThreshold: { global: { branches: 95 } },
  // The sweeps are long loops, and no test is a measure of speed.
  testTimeout: 300_000,
};
