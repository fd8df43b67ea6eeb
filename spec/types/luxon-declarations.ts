import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

export const LUXON_TYPES = join(dirname(require.resolve("@types/luxon/package.json")), "index.d.ts");

const MODULES = ["datetime", "duration", "info", "interval", "misc", "settings", "zone"];

const has = (node, modifier: ts.SyntaxKind) => node.modifiers?.some(({ kind }) => kind === modifier) ?? false;
const textOf = (node) =>
  ts.createPrinter({ removeComments: true }).printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());

/** The signatures of @types/luxon, as the text of their types. */
export function declarations() {
  const statements = MODULES.flatMap((name) => {
    const path = join(dirname(LUXON_TYPES), "src", `${name}.d.ts`);
    return [...ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true).statements];
  });
  const exported: any[] = statements.filter((statement) => has(statement, ts.SyntaxKind.ExportKeyword));
  const info = exported.find(ts.isModuleDeclaration).body.statements;
  const interfaces = [...exported, ...info].filter(ts.isInterfaceDeclaration);
  return {
    names: exported.map(({ name }) => name.text),
    aliases: exported
      .filter((node) => ts.isTypeAliasDeclaration(node) && !node.typeParameters)
      .map((node) => ({ name: node.name.text, type: textOf(node.type) })),
    interfaces: interfaces.map((node) => ({
      name: (info.includes(node) ? "Info." : "") + node.name.text,
      bases: node.heritageClauses?.flatMap(({ types }) => types.map(textOf)) ?? [],
      properties: node.members.filter(({ name }) => ts.isIdentifier(name)).map(memberOf),
    })),
    classes: [
      ...exported.filter(ts.isClassDeclaration).map((node) => ({
        name: node.name.text,
        isGeneric: node.typeParameters !== undefined,
        members: node.members.filter((member) => !has(member, ts.SyntaxKind.PrivateKeyword)).map(memberOf),
      })),
      { name: "Info", isGeneric: false, members: info.filter(ts.isFunctionDeclaration).map(memberOf) },
    ],
  };
}

function memberOf(node) {
  return {
    name: node.name?.text,
    kind: kindOf(node),
    isStatic: has(node, ts.SyntaxKind.StaticKeyword) || ts.isFunctionDeclaration(node),
    isOptional: node.questionToken !== undefined,
    typeParameters: node.typeParameters?.map(textOf) ?? [],
    parameters: (node.parameters ?? []).map((parameter) => ({
      declaration: textOf(parameter),
      argument: (parameter.dotDotDotToken ? "..." : "") + parameter.name.text,
      isOptional: parameter.questionToken !== undefined,
    })),
    type: node.type && (ts.isTypePredicateNode(node.type) ? "boolean" : textOf(node.type)),
  };
}

function kindOf(node) {
  if (ts.isConstructorDeclaration(node)) return "constructor";
  if (ts.isGetAccessor(node)) return "getter";
  if (ts.isSetAccessor(node)) return "setter";
  return node.parameters ? "method" : "field";
}
