// Packs the built package, installs it outside the checkout and uses it.
//   npm run test:package -- tarball    skip the slow installs from git
const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const install = require("../engines/install");

install(__dirname);
install(path.join(__dirname, "../engines"));

const { ROOT, run } = require("./commands");
const checkConsumers = require("./consumer-checks");
const { DEPENDENTS, checkDependents } = require("./dependent-checks");

const REQUIRED_FILES = ["LICENSE", "README.md", "dist/NOTICES.md", "package.json"];
const totals = { passed: 0, failed: 0 };

async function check(title, action) {
  try {
    await action();
    console.log(`ok   ${title}`);
    totals.passed++;
  } catch (error) {
    console.log(`FAIL ${title}\n${error.message}`);
    totals.failed++;
  }
}

/** Runs a package's one program. There is no node_modules/.bin here: see .npmrc. */
function runTool(cwd, packageName, ...args) {
  const directory = path.join(__dirname, "node_modules", packageName);
  const [program] = Object.values(require(path.join(directory, "package.json")).bin);
  return run(cwd, process.execPath, path.join(directory, program), ...args);
}

async function packAndLint(scratch) {
  const packed = run(ROOT, "npm", "pack", "--json", "--ignore-scripts", "--pack-destination", scratch);
  const [{ filename, files, size }] = Object.values(JSON.parse(packed));
  const tarball = path.join(scratch, filename);
  console.log(`${filename}: ${files.length} files, ${Math.round(size / 1000)} kB`);

  await check("it holds the built files, the README and the licences, and nothing else", () => {
    const others = files.map((file) => file.path).filter((file) => !/^dist\/.*\.(m?js|d\.m?ts|js\.map)$/.test(file));
    assert.deepEqual(others.sort(), REQUIRED_FILES);
  });
  await check("publint --strict", () => runTool(scratch, "publint", "run", tarball, "--strict"));
  await check("attw", () =>
    runTool(scratch, "@arethetypeswrong/cli", tarball, "--include-entrypoints", "./locales/de", "./locales/en-GB"),
  );
  return tarball;
}

/** A repository of the files as they are now, committed or not, without anything built. */
function snapshotInGit(scratch) {
  const repository = path.join(scratch, "repository");
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name && fs.existsSync(path.join(ROOT, name)))) {
    fs.cpSync(path.join(ROOT, file), path.join(repository, file));
  }
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Snapshot");
  return `git+${pathToFileURL(repository)}`;
}

async function installAndUse(scratch, name, specifier) {
  console.log(`\n"${name}": "${specifier}"`);
  const directory = fs.mkdtempSync(path.join(scratch, `${name}-`));
  const manifest =
    name === "luxon"
      ? { dependencies: { luxon: specifier, ...DEPENDENTS }, overrides: { luxon: "$luxon" } }
      : { dependencies: { daymark: specifier } };
  fs.writeFileSync(path.join(directory, "package.json"), JSON.stringify({ private: true, ...manifest }));
  await check("npm install", () => run(directory, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund"));
  if (!fs.existsSync(path.join(directory, "node_modules", name))) return;
  await checkConsumers(check, directory, name);
  if (name === "luxon") await checkDependents(check, directory);
}

async function main() {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "daymark-package-"));
  try {
    const specifiers = [`file:${await packAndLint(scratch)}`];
    if (!process.argv.includes("tarball")) specifiers.push(snapshotInGit(scratch));
    for (const specifier of specifiers) {
      for (const name of ["daymark", "luxon"]) await installAndUse(scratch, name, specifier);
    }
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
  console.log(`${totals.passed} passed, ${totals.failed} failed`);
  process.exitCode = totals.failed > 0 ? 1 : 0;
}

main();
