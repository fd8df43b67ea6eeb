module.exports = {
  roots: ["<rootDir>/spec", "<rootDir>/src", "<rootDir>/providers"],
  testMatch: ["<rootDir>/spec/**/*.spec.ts"],
  transform: {
    "\\.ts$": ["ts-jest", { tsconfig: { module: "commonjs", esModuleInterop: true }, diagnostics: false }],
  },
  // In Jest's sandbox, each use of a global goes through a slow interceptor unless it is handed in.
  sandboxInjectedGlobals: ["Math", "Object", "Array", "String", "Number", "JSON", "isNaN", "isFinite"],
  // By default Jest leaves a core idle, which is half of a small machine.
  maxWorkers: "100%",
  collectCoverageFrom: ["src/**/*.ts", "providers/**/*.ts"],
  coverageReporters: ["text-summary", "json"],
  coverageThreshold: { global: { branches: 95 } },
  // The sweeps are long loops, and no test is a measure of speed.
  testTimeout: 300_000,
};
