module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // Each worker may run a browser, which keeps more than a core busy.
  maxWorkers: 2,
  // Nothing is timed, so this only has to outlast a busy machine.
  testTimeout: 60_000,
  // Jest's sandbox makes each lookup of a global a slow call.
  sandboxInjectedGlobals: ["Math"],
  // These ship only as ES modules.
  transformIgnorePatterns: ["/node_modules/(?!(hucre|saxen)/)"],
  transform: {
    "\\.(tsx?|m?js)$": [
      "@swc/jest",
      {
        jsc: {
          target: "es2022",
          transform: { react: { runtime: "automatic", importSource: "preact" } },
        },
      },
    ],
  },
};
