import { declarations } from "./luxon-declarations";

/** A program that uses every exported name and every signature of @types/luxon, one use on each line. */
export function everySignature(validities: string[]) {
  const { names, aliases, interfaces, classes } = declarations();
  return [
    `import { CanBeInvalid, DefaultValidity, IfValid, VERSION, ${names.join(", ")} } from "luxon";`,
    "type Valid = true; type Invalid = false; type Tokens = string;",
    "type ManyDateTimes = DateTime<boolean>[]; type LocaleInput = Info.LocaleInput;",
    "export const version: string = VERSION;",
    ...aliases.flatMap(({ name, type }) => [`(x: ${name}): ${type} => x;`, `(x: ${type}): ${name} => x;`]),
    ...interfaces.flatMap(usesOfInterface),
    ...classes.flatMap((type) => type.members.flatMap((member) => usesOfMember(type, member, validities))),
  ]
    .map((use) => use.replace(/\s+/g, " "))
    .join("\n");
}

function usesOfInterface({ name, bases, properties }) {
  const shape = properties.map((property) => `${property.name}${property.isOptional ? "?" : ""}: ${property.type}`);
  const whole = [...bases, `{ ${shape.join("; ")} }`].join(" & ");
  return [
    ...properties.map(
      (property) => `(x: ${name}): ${property.type}${property.isOptional ? " | undefined" : ""} => x.${property.name};`,
    ),
    ...bases.map((base) => `(x: ${name}): ${base} => x;`),
    // A parser is opaque: no program can write one out.
    ...(name === "TokenParser" || name === "TSSettings"
      ? []
      : [`(x: ${whole}): ${name} => x;`, `(x: keyof (${whole})): keyof ${name} => x;`]),
  ];
}

function usesOfMember(type, member, validities: string[]) {
  const onInstance = !member.isStatic && member.kind !== "constructor";
  return (onInstance && type.isGeneric ? validities : [""]).flatMap((validity) => {
    const selfType = validity ? `${type.name}<${validity}>` : type.name;
    const result = member.type?.replace(/\bthis\b/g, selfType).replace(/\bIsValid\b/g, validity) ?? "unknown";
    const target =
      member.kind === "constructor" ? `new ${type.name}` : `${onInstance ? "self" : type.name}.${member.name}`;
    const generics = member.typeParameters.length > 0 ? `<${member.typeParameters.join(", ")}>` : "";
    const parameters = [
      ...(onInstance ? [`self: ${selfType}`] : []),
      ...member.parameters.map((each) => each.declaration),
    ];
    const head = `${generics}(${parameters.join(", ")})`;
    const passing = (given) => given.map(({ argument }) => argument).join(", ");
    if (member.kind === "getter") return [`${head}: ${result} => ${target};`];
    if (member.kind === "setter") return [`${head} => { ${target} = ${passing(member.parameters)}; };`];
    if (member.kind === "field")
      return [`(x: ${result}): ${result} => { const old = ${target}; ${target} = x; return old; };`];
    const required = member.parameters.filter(({ isOptional }) => !isOptional);
    // With an argument left out, a type parameter has nothing to be inferred from.
    const lists = generics ? [member.parameters] : [member.parameters, required];
    return [...new Set(lists.map((given) => `${head}: ${result} => ${target}(${passing(given)});`))];
  });
}
