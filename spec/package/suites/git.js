// An install from a git URL, which npm has to build.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { ROOT, run } = require("../commands");
const { Project } = require("../project");

/** A repository of the files as they are now, committed or not, without anything built. */
function snapshotInGit(scratch) {
  const repository = path.join(scratch, "repository");
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  const isFile = (name) => fs.statSync(path.join(ROOT, name), { throwIfNoEntry: false })?.isFile();
  for (const file of files.filter(isFile)) fs.cpSync(path.join(ROOT, file), path.join(repository, file));
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Snapshot");
  return `git+${pathToFileURL(repository)}`;
}

module.exports = async function ({ check, scratch, packedFiles }) {
  const project = new Project(scratch, "luxon");
  project.install(snapshotInGit(scratch), { "cron-parser": "5.10.7" });

  await check("it has the same files as the tarball, byte for byte", () => {
    const read = (file) => fs.existsSync(file) && fs.readFileSync(file, "latin1");
    const differs = (file) => read(project.path(`node_modules/luxon/${file}`)) !== read(path.join(ROOT, file));
    // A source map names the folder that node_modules leads to.
    assert.deepEqual(
      packedFiles.filter((file) => !file.endsWith(".map") && differs(file)),
      [],
    );
  });
  for (const file of ["consumers/commonjs.cjs", "dependents/cron-parser.cjs"]) {
    await check(file, () => run(project.directory, process.execPath, project.copy(file)));
  }
};
