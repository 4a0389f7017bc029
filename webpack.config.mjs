import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { EsbuildPlugin } from "esbuild-loader";
import HtmlPlugin from "html-webpack-plugin";
import webpack from "webpack";
import { BUILD, ROOT } from "./scripts/paths.mjs";

const HIGHS = createRequire(import.meta.url).resolve("highs");
/** Excel on a Mac runs add-ins in the system's Safari. */
const target = ["chrome98", "firefox104", "safari15.4"];

/** The add-in. Every file but those that the manifest names has its hash in its name, and can be cached for ever. */
export default {
  mode: "production",
  context: ROOT,
  target: ["web", "es2020"],
  entry: { page: "./functions/page.ts", functions: { import: "./functions/functions.ts", filename: "functions.js" } },
  output: {
    path: path.join(BUILD, "addin"),
    filename: "[name].[contenthash:8].js",
    chunkFilename: "[name].[contenthash:8].js",
    assetModuleFilename: "[name].[contenthash:8][ext]",
    chunkLoadTimeout: 60_000,
    clean: true,
  },
  // HiGHS's ES module would put the path of the checkout into the bundle.
  resolve: { extensions: [".ts", ".tsx", ".js"], alias: { highs$: HIGHS } },
  module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target } }] },
  plugins: [
    new webpack.IgnorePlugin({ resourceRegExp: /^node:/ }),
    new HtmlPlugin({
      filename: "taskpane.html",
      templateContent: readFileSync(path.join(ROOT, "functions/taskpane.html"), "utf8"),
      chunks: ["page", "functions"],
      chunksSortMode: "manual",
      minify: false,
    }),
  ],
  optimization: {
    // Nothing else is split off, because a worker in one file either starts or raises an error.
    splitChunks: {
      cacheGroups: { default: false, defaultVendors: false, highs: { test: HIGHS, name: "highs", enforce: true } },
    },
    minimizer: [new EsbuildPlugin({ target, legalComments: "none" })],
  },
  node: false,
  performance: false,
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(BUILD, ".cache", "webpack"),
    buildDependencies: { config: [path.join(ROOT, "webpack.config.mjs")] },
  },
};
