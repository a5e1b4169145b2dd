const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** The folders of src/. Each may import only from those before it. */
const LAYERS = [
  "numerics",
  "demand",
  "model",
  "daily",
  "cells",
  "tables",
  "catalogue",
  "reports",
  "files",
  "functions",
  "help",
  "taskpane",
  "hosts",
  "cli",
];

const OFFICE = ["Office", "OfficeExtension", "Excel"];
const DOM = ["window", "document", "navigator", "localStorage"];

/** What a folder may not know of the world around it. */
function unknownGlobals(layer) {
  const isBefore = (other) => LAYERS.indexOf(layer) < LAYERS.indexOf(other);
  return [
    ...(layer === "hosts" ? [] : OFFICE),
    ...(layer === "hosts" || layer === "functions" ? [] : ["CustomFunctions"]),
    ...(isBefore("taskpane") ? DOM : []),
  ];
}

function layerRules(layer, index) {
  const patterns = LAYERS.slice(index + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `src/${layer} comes before src/${later}, and may not import from it.`,
  }));
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...unknownGlobals(layer)],
    },
  };
}

module.exports = defineConfig(
  globalIgnores(["dist", ".cache"]),
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "no-eval": "error", "max-lines": ["error", 300] } },
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  { files: ["**/*.{ts,tsx}"], extends: [typescript.configs.strict] },
  {
    files: ["{src,bench}/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": "error",
    },
  },
  LAYERS.map(layerRules),
  {
    files: ["src/hosts/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
      "office-addins/test-for-null-using-isNullObject": "error",
    },
  },
);
