import { join } from "node:path";
import ts from "typescript";
import { LUXON_TYPES } from "./luxon-declarations";

const ROOT = join(__dirname, "../..");
const DECLARATIONS = join(ROOT, "declarations-in-memory");

const parsed = new Map<string, ts.SourceFile>();

/** A package's types: the entry file, and any files that are not on disk. */
export interface Types {
  entry: string;
  files: Map<string, string>;
}

export const luxonTypes = (): Types => ({ entry: LUXON_TYPES, files: new Map() });

/** Daymark's declaration files, which are all that its users' compilers see. */
export function daymarkTypes(): Types {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const emitting = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    outDir: DECLARATIONS,
  };
  const files = new Map<string, string>();
  const program = ts.createProgram([join(ROOT, "src/index.ts")], { ...options, ...emitting, types: [] });
  program.emit(undefined, (path, text) => files.set(path, text));
  return { entry: join(DECLARATIONS, "src/index.d.ts"), files };
}

/** The errors of a program whose imports from "luxon" resolve to the given types, each with its line of source. */
export function compileErrors(source: string, types: Types, extraOptions: ts.CompilerOptions = {}) {
  const main = join(__dirname, "program-in-memory.ts");
  const files = new Map([...types.files, [main, source]]);
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: { luxon: [types.entry] },
    types: [],
    ...extraOptions,
  };
  const program = ts.createProgram([main], options, hostWith(files, options));
  const checked = program.getSourceFiles().filter(({ fileName }) => files.has(fileName));
  return checked
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, start, messageText }) => {
      const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
      return `${line.trim().slice(0, 200)}\n  ${ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 300)}`;
    });
}

function hostWith(files: Map<string, string>, options: ts.CompilerOptions): ts.CompilerHost {
  const disk = ts.createCompilerHost(options);
  return {
    ...disk,
    directoryExists: (path) => path.startsWith(DECLARATIONS) || ts.sys.directoryExists(path),
    fileExists: (path) => files.has(path) || disk.fileExists(path),
    getSourceFile(path, target) {
      if (files.has(path)) return ts.createSourceFile(path, files.get(path), target);
      if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, target));
      return parsed.get(path);
    },
  };
}
