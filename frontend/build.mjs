// Bundles src/ into the folder given as the argument. Maven runs this on every build,
// so it installs and bundles only what is out of date.
import { execSync } from "node:child_process";
import { readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";

const outdir = process.argv[2];
const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  execSync("npm ci --ignore-scripts --include=dev --loglevel=error", { stdio: "inherit" });
}

const sources = readdirSync("src", { recursive: true }).map((file) => join("src", file));
const newestInput = Math.max(...[...sources, "build.mjs", "package-lock.json"].map(modified));

if (modified(join(outdir, "shell.js")) < newestInput) {
  const { build } = await import("esbuild");
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: {
      shell: "src/shell.ts",
      styles: "src/styles/index.css",
      embed: "src/embed/main.ts",
      "embed-styles": "src/styles/embed.css",
    },
    outdir,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    splitting: true,
    loader: { ".woff2": "file" },
    // KaTeX lists older font formats after WOFF2, which every supported browser takes.
    external: ["*.woff", "*.ttf"],
    logLevel: "warning",
  });
}
