// Unpacks a headless Chromium for Linux x64 into the folder given as the argument, with the
// libraries and a font that a bare system lacks. The browser tests run this only if they find no
// installed browser, which is why the 70 MB package is not among the dependencies.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { brotliDecompressSync } from "node:zlib";

const PACKAGE = "@sparticuz/chromium@153.0.0";
const INTEGRITY =
  "sha512-jiGWqSvPMdu4+P9TilYqAR7yEGPEHINx+lCvE/NqNO/EHYzF/x1hUiI5T6ioVIt7dEy7n88byyT0vk+dnsgQwA==";

const LAUNCHER = `#!/bin/sh
# ${PACKAGE}
here=$(dirname "$0")
LD_LIBRARY_PATH="$here/lib" FONTCONFIG_FILE="$here/fonts.conf" exec "$here/chromium" "$@"
`;

const FONTS = `<fontconfig>
  <dir prefix="relative">fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

const folder = resolve(process.argv[2]);
const inFolder = (name) => resolve(folder, name);
const untar = (input) =>
  execFileSync("tar", ["-xf", "-", "--no-same-owner"], { cwd: folder, input });
const unpacked = (name) => brotliDecompressSync(readFileSync(inFolder(`package/bin/${name}.br`)));

if (!existsSync(inFolder("launch")) || readFileSync(inFolder("launch"), "utf8") !== LAUNCHER) {
  mkdirSync(folder, { recursive: true });
  const [{ filename, integrity }] = JSON.parse(
    execFileSync("npm", ["pack", PACKAGE, "--json", "--loglevel=error"], { cwd: folder }),
  );
  if (integrity !== INTEGRITY) throw new Error(`${PACKAGE} has the wrong checksum, ${integrity}.`);
  execFileSync("tar", ["-xzf", filename, "--no-same-owner"], { cwd: folder });
  for (const archive of ["al2023.tar", "fonts.tar", "swiftshader.tar"]) untar(unpacked(archive));
  writeFileSync(inFolder("chromium"), unpacked("chromium"), { mode: 0o755 });
  writeFileSync(inFolder("fonts.conf"), FONTS);
  for (const spent of [filename, "package"]) rmSync(inFolder(spent), { recursive: true });
  // Last, so that an interrupted run starts over.
  writeFileSync(inFolder("launch"), LAUNCHER, { mode: 0o755 });
}
