module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: {
    "\\.tsx?$": [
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
