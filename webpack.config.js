/**
 * `npm run build` writes every part to dist/. One part alone: `npx webpack --config-name preview`.
 */
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const esbuild = require("esbuild");
const { EsbuildPlugin } = require("esbuild-loader");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const webpack = require("webpack");
const { dependencies = {} } = require("./package.json");

/** The address in manifest.xml. `shelflife site` rewrites it for any other. */
const SITE_URL = "https://localhost:3000/";
const LANGUAGE_LEVEL = "es2020";
/** Excel for Mac draws the pane with the system's Safari, which may not know nested CSS. */
const OLDEST_WEBVIEW = "safari15";
const FUNCTIONS_ENTRY = "./src/functions/index.ts";
const PANE_ENTRY = "./src/hosts/excel/main.ts";

const inProject = (...names) => path.join(__dirname, ...names);

/** Runs one of the project's TypeScript modules at build time, and returns its exports. */
function requireSource(file) {
  const options = { entryPoints: [inProject(file)], bundle: true, platform: "node", write: false };
  const loaded = { exports: {} };
  new Function("module", "require", esbuild.buildSync(options).outputFiles[0].text)(
    loaded,
    require,
  );
  return loaded.exports;
}

/** A plugin that emits the files, by name, that `filesFrom` makes out of a compilation. */
function derive(filesFrom) {
  const tap = { name: "derive", stage: webpack.Compilation.PROCESS_ASSETS_STAGE_DERIVED };
  return (compiler) =>
    compiler.hooks.thisCompilation.tap(tap.name, (compilation) =>
      compilation.hooks.processAssets.tap(tap, (assets) => {
        for (const [name, text] of Object.entries(filesFrom(compilation))) {
          assets[name] = new webpack.sources.RawSource(text);
        }
      }),
    );
}

function metadataFiles({ assets }) {
  // The generator has reported why there is none.
  if (!assets["functions.json"]) return {};
  const { completeMetadata } = requireSource("src/functions/metadata.ts");
  const { helpPage } = requireSource("src/help/page.tsx");
  const metadata = completeMetadata(JSON.parse(assets["functions.json"].source()), SITE_URL);
  return { "functions.json": JSON.stringify(metadata, null, 2), "help.html": helpPage(metadata) };
}

const { noticesFor } = requireSource("src/help/notices.ts");

function noticeFiles({ name, chunks, chunkGraph }) {
  const bundledFiles = [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? module)
    .flatMap((module) => module.resource ?? []);
  return { [`notices/${name}.txt`]: noticesFor(__dirname, bundledFiles) };
}

function customFunctionFiles() {
  const folder = inProject("src/functions");
  return fs
    .readdirSync(folder)
    .map((name) => path.join(folder, name))
    .filter((file) => file.endsWith(".ts"))
    .filter((file) => /^\s*(\/\*)?\* @customfunction\b/m.test(fs.readFileSync(file, "utf8")));
}

/** In a sandbox such as node:vm, each lookup of a global is a slow call. This looks them up once. */
function withLocalGlobals() {
  const afterMinifying = { raw: true, stage: webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE };
  const names = "Array,Date,Math,Number,Object,String,Infinity,NaN,undefined";
  return [
    new webpack.BannerPlugin({ ...afterMinifying, banner: `(()=>{const{${names}}=globalThis;` }),
    new webpack.BannerPlugin({ ...afterMinifying, banner: "})();", footer: true }),
  ];
}

/** Every file that `entry` reaches, by its path in the project, with the `imports` of each. */
function importGraph(entry) {
  const options = { absWorkingDir: __dirname, outdir: "dist", bundle: true, write: false };
  return esbuild.buildSync({ ...options, entryPoints: [entry], metafile: true }).metafile.inputs;
}

/**
 * Excel loads functions.js and the pane into one page, so the pane borrows every module of ours that
 * functions.js holds. They are lent through a global, since a chunk in common would leave
 * functions.js unable to run alone. src/hosts/excel/borrowing.ts is the other end.
 */
function lendToPane() {
  const held = importGraph(FUNCTIONS_ENTRY);
  const wanted = Object.entries(importGraph(PANE_ENTRY))
    .flatMap(([file, { imports }]) => (file in held ? [] : imports.map(({ path }) => path)))
    .filter((file) => file in held && file.startsWith("src/"));
  const lent = [...new Set(wanted)].sort();
  const hash = createHash("sha256").update(lent.join());
  for (const file of Object.keys(held).sort()) hash.update(fs.readFileSync(inProject(file)));
  const edition = JSON.stringify(hash.digest("hex").slice(0, 12));

  const names = lent.map((_, index) => `module${index}`);
  const source = [
    `import "${FUNCTIONS_ENTRY}";`,
    ...lent.map((file, index) => `import * as ${names[index]} from "./${file}";`),
    `globalThis.shelflifeLent = { edition: ${edition}, modules: [${names}] };`,
  ].join("\n");
  const files = lent.map((file) => inProject(file));
  return {
    functionsEntry: `data:text/javascript,${encodeURIComponent(source)}`,
    paneSettings: {
      plugins: [new webpack.DefinePlugin({ EDITION_TO_BORROW: edition })],
      async externals({ context, request, getResolve }) {
        if (!request.startsWith(".")) return undefined;
        const index = files.indexOf(await getResolve()(context, request));
        return index < 0 ? undefined : `var shelflifeLent.modules[${index}]`;
      },
    },
  };
}

/** Bundles `entry` as dist/NAME.js, and any styles that it imports as dist/NAME.css. */
function part(name, entry, { copy = [], plugins = [], optimization, ...settings } = {}) {
  return {
    name,
    mode: "production",
    context: __dirname,
    entry: { [name]: entry },
    target: ["web", LANGUAGE_LEVEL],
    output: {
      path: inProject("dist"),
      publicPath: "",
      // A page that was open during an update must miss its chunk, and not get another build's.
      chunkFilename: `${name}/[contenthash:12].js`,
      chunkLoadTimeout: 30_000,
      clean: { keep: (file) => !file.startsWith(`${name}/`) },
      copy,
      // The minimizer drops unused code only at the top level, and then adds a wrapper of its own.
      iife: false,
    },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target: LANGUAGE_LEVEL } }],
    },
    plugins: [...plugins, derive(noticeFiles)],
    optimization: {
      // The default minifier breaks Univer, and Terser takes a minute over it.
      minimizer: [new EsbuildPlugin({ target: [LANGUAGE_LEVEL, OLDEST_WEBVIEW], css: true })],
      splitChunks: {
        cacheGroups: {
          // One style sheet, so that the pane's look never depends on which screens have been opened.
          paneStyles: { test: /src[\\/]taskpane[\\/].*\.css$/, name, chunks: "all", enforce: true },
        },
      },
      ...optimization,
    },
    cache: {
      type: "filesystem",
      cacheDirectory: inProject(".cache"),
      buildDependencies: { config: [__filename] },
    },
    performance: false,
    stats: "minimal",
    ...settings,
  };
}

const { functionsEntry, paneSettings } = lendToPane();

module.exports = [
  part("functions", functionsEntry, {
    copy: [{ from: "src/help/help.css" }],
    plugins: [
      new CustomFunctionsMetadataPlugin({ input: customFunctionFiles(), output: "functions.json" }),
      derive(metadataFiles),
      ...withLocalGlobals(),
    ],
    // The plugin's `associate` calls come from a loader that the cache knows nothing about.
    cache: false,
  }),
  part("taskpane", PANE_ENTRY, {
    ...paneSettings,
    copy: [
      { from: "src/hosts/excel/taskpane.html" },
      { from: "manifest.xml" },
      { from: "assets", to: "assets" },
    ],
  }),
  part("preview", "./src/hosts/preview/main.ts", {
    copy: [{ from: "src/hosts/preview/index.html" }],
    // Univer is megabytes of code that these would work through again on every build.
    optimization: { concatenateModules: false, usedExports: false },
  }),
  part("cli", "./src/cli/main.ts", {
    target: "node20",
    externalsType: "commonjs",
    externals: Object.keys(dependencies).map((name) => new RegExp(`^${name}(/|$)`)),
    plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true })],
    optimization: { minimize: false },
  }),
];
