import fs from "node:fs";
import path from "node:path";

const ROOT = path.resolve(__dirname, "../..");

function importsOf(file) {
  const specifiers = [...fs.readFileSync(path.join(ROOT, file), "utf8").matchAll(/ from "(\.[^"]*)";$/gm)];
  return specifiers
    .map(([, specifier]) => path.posix.join(path.posix.dirname(file), specifier))
    .flatMap((base) => [`${base}.ts`, `${base}/index.ts`])
    .filter((target) => fs.existsSync(path.join(ROOT, target)));
}

test("DateTime and Interval make the only cycle of imports, types included", () => {
  const files = ["src", "providers"].flatMap((folder) =>
    (fs.readdirSync(path.join(ROOT, folder), { recursive: true }) as string[])
      .filter((name) => name.endsWith(".ts"))
      .map((name) => `${folder}/${name.replaceAll(path.sep, "/")}`),
  );
  const graph = new Map(files.map((file) => [file, importsOf(file)]));
  const reachesItself = (file) => {
    const reached = new Set(graph.get(file));
    for (const next of reached) for (const target of graph.get(next)!) reached.add(target);
    return reached.has(file);
  };
  expect(files.filter(reachesItself).sort()).toEqual(["src/datetime/datetime.ts", "src/interval/interval.ts"]);
});
