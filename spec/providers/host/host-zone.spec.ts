import { execFileSync } from "node:child_process";
import { join } from "node:path";

// Jest's sandbox has a copy of process.env, so only a real process can change its zone.
const SCRIPT = `
  const { SystemZone } = require("./dist");
  const zone = SystemZone.instance;
  const instants = Array.from({ length: 250 }, (_, index) => -2e12 + index * 1.6e10);
  // Neighbours in this order look the most alike to the cache that has to notice the change.
  const likeness = (name) => {
    process.env.TZ = name;
    return new Date(-6e12).toTimeString().slice(0, 8) + new Date(1.594e12).getHours() + new Date(1.579e12).getHours();
  };
  const names = require("./dist/tzdb").tzdb.names().map((name) => [likeness(name), name]).sort();
  const wrong = names.filter(([, name]) => {
    process.env.TZ = name;
    return instants.some((ms) => Math.abs(zone.offset(ms) + new Date(ms).getTimezoneOffset()) >= 1);
  });
  console.log(JSON.stringify({ count: names.length, wrong }));
`;

test("the system zone's remembered offsets never outlive a change to any other zone", () => {
  const output = execFileSync(process.execPath, ["-e", SCRIPT], { cwd: join(__dirname, "../../.."), encoding: "utf8" });
  const { count, wrong } = JSON.parse(output);
  expect(count).toBeGreaterThan(500);
  expect(wrong).toEqual([]);
});
