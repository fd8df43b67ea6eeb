// Packs the built package, installs it outside the checkout and uses it.
//   npm run test:package -- mui pages    only these files of suites/
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const install = require("../engines/install");

install(__dirname);
install(path.join(__dirname, "../engines"));

const { ROOT, run } = require("./commands");
const { Project } = require("./project");

const SUITES = fs.readdirSync(path.join(__dirname, "suites")).map((file) => path.basename(file, ".js"));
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

function pack(scratch) {
  const packed = run(ROOT, "npm", "pack", "--json", "--ignore-scripts", "--pack-destination", scratch);
  const [{ filename, files, size }] = Object.values(JSON.parse(packed));
  console.log(`${filename}: ${files.length} files, ${Math.round(size / 1000)} kB`);
  return { tarball: path.join(scratch, filename), packedFiles: files.map((file) => file.path) };
}

async function main(chosen) {
  const unknown = chosen.find((name) => !SUITES.includes(name));
  if (unknown) throw new Error(`there is no suite "${unknown}"; the suites are ${SUITES.join(", ")}`);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "daymark-package-"));
  try {
    const packed = pack(scratch);
    function installed(name, dependencies) {
      const project = new Project(scratch, name);
      project.install(`file:${packed.tarball}`, dependencies);
      return project;
    }
    for (const name of chosen.length > 0 ? chosen : SUITES) {
      console.log(`\n${name}`);
      const startMs = Date.now();
      await require(`./suites/${name}`)({ ...packed, scratch, check, installed }).catch((error) =>
        check("setting up", () => Promise.reject(error)),
      );
      console.log(`     ${Math.round((Date.now() - startMs) / 1000)} s`);
    }
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
  console.log(`${totals.passed} passed, ${totals.failed} failed`);
  process.exitCode = totals.failed > 0 ? 1 : 0;
}

main(process.argv.slice(2));
