// Short names for the members of internal types, which a user's minifier cannot know to be safe. A name is replaced
// everywhere or nowhere, and stays if anything outside the build could spell it.
const path = require("node:path");
const ts = require("typescript");
const { ROOT, ENTRIES, sourceOf } = require("./entries");

/** The own fields of values are read by dependents and stored in clones, so these classes count as public. */
const HELD_BY_VALUES = ["LocaleHandle"];
/** Packs are stored data, so the names in these folders are a format. */
const DATA_FOLDERS = /^providers\/(tzdb|locales|windows\/data)\//;

const isMember = (node) =>
  ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
const isHidden = (node) =>
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private ||
  ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal");

function walk(node, visit) {
  if (visit(node) !== false) ts.forEachChild(node, (child) => void walk(child, visit));
}

/** The members of every type that the entry points expose. */
function publicNames(program) {
  const checker = program.getTypeChecker();
  const [names, seen] = [new Set(), new Set()];
  function follow(symbol) {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) {
      if (seen.has(declaration) || declaration.getSourceFile().isDeclarationFile) continue;
      seen.add(declaration);
      walk(declaration, (node) => {
        if (ts.isBlock(node) || (node.body && node.symbol?.declarations.length > 1 && !ts.isAccessor(node)))
          return false;
        if (isMember(node) || ts.isObjectLiteralElement(node)) names.add(node.name?.text);
        if (isMember(node) && isHidden(node)) return false;
        if (ts.isTypeReferenceNode(node)) follow(checker.getSymbolAtLocation(node.typeName));
        if (ts.isTypeQueryNode(node)) follow(checker.getSymbolAtLocation(node.exprName));
        if (ts.isExpressionWithTypeArguments(node)) follow(checker.getSymbolAtLocation(node.expression));
      });
    }
  }
  for (const entry of ENTRIES) {
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry)))).forEach(follow);
  }
  return names;
}

/** The identifier with which a node names a property, if it does. */
function propertyNameOf(node) {
  const isNamed = ts.isPropertyAccessExpression(node) || ts.isObjectLiteralElement(node) || ts.isClassElement(node);
  const isPicked =
    ts.isBindingElement(node) &&
    ts.isObjectBindingPattern(node.parent ?? ts.getOriginalNode(node).parent) &&
    !node.dotDotDotToken;
  const name = isNamed ? node.name : isPicked ? (node.propertyName ?? node.name) : undefined;
  return name && ts.isIdentifier(name) ? name : undefined;
}

function* freshNames(taken) {
  const letters = "tenrisoaucldhfmpgyvwbkMSNTODxzVACIEZFLWUPqjRYHGJBKQX";
  const all = [...letters, ...[..."$_"].flatMap((first) => [...letters].map((letter) => first + letter))];
  yield* all.filter((name) => !taken.has(name));
  for (let count = 0; ; count++) yield `$${count}`;
}

function chooseShortNames() {
  const program = ts.createProgram(ENTRIES.map(sourceOf), {
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    module: ts.ModuleKind.ESNext,
    lib: ["lib.esnext.d.ts"],
    types: [],
  });
  const kept = publicNames(program);
  const [declared, written, useCounts] = [new Set(), new Set(), new Map()];
  for (const file of program.getSourceFiles()) {
    const isForeign =
      file.isDeclarationFile || DATA_FOLDERS.test(path.relative(ROOT, file.fileName).replaceAll(path.sep, "/"));
    walk(file, (node) => {
      const name = node.name?.text;
      if (isMember(node)) {
        const owner = ts.isParameter(node) ? node.parent.parent : node.parent;
        (isForeign || HELD_BY_VALUES.includes(owner.name?.text) ? kept : declared).add(name);
      }
      if (file.isDeclarationFile) return;
      // A name that is only read belongs to an object from elsewhere, and one in a string may be used as a key.
      if ((isMember(node) && !ts.isTypeElement(node)) || ts.isAccessor(node) || ts.isObjectLiteralElement(node))
        written.add(name);
      if (ts.isStringLiteralLike(node)) kept.add(node.text);
      const used = propertyNameOf(node)?.text;
      if (used) useCounts.set(used, (useCounts.get(used) ?? 0) + 1);
    });
  }
  const internal = [...declared].filter((name) => name?.length > 2 && written.has(name) && !kept.has(name));
  const fresh = freshNames(new Set(useCounts.keys()));
  internal.sort((a, b) => useCounts.get(b) - useCounts.get(a) || (a < b ? -1 : 1));
  return new Map(internal.map((name) => [name, fresh.next().value]));
}

let shortNames;

/** The compiler's transformer. Run it after the compiler's own too, which write out the parameter properties. */
function shortenNames(context) {
  shortNames ??= chooseShortNames();
  const { factory } = context;
  return function visit(node) {
    const name = propertyNameOf(node);
    const short = shortNames.get(name?.text);
    if (short && ts.isShorthandPropertyAssignment(node)) return factory.createPropertyAssignment(short, name);
    if (short && ts.isBindingElement(node) && !node.propertyName) {
      return factory.updateBindingElement(
        node,
        undefined,
        factory.createIdentifier(short),
        name,
        ts.visitNode(node.initializer, visit),
      );
    }
    return ts.visitEachChild(
      node,
      (child) => (short && child === name ? factory.createIdentifier(short) : visit(child)),
      context,
    );
  };
}

module.exports = { chooseShortNames, shortenNames };
