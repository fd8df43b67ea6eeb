/** JavaScript source. A case is source text, so both libraries run the same thing and a failure is its own repro. */
export class Code {
  constructor(readonly source: string) {}
}

/** A template whose holes are written as literals, or as they are when they hold `Code`. */
export function js(parts: TemplateStringsArray, ...holes: unknown[]) {
  return new Code(parts.reduce((source, part, index) => source + literal(holes[index - 1]) + part));
}

export function literal(value): string {
  if (value instanceof Code) return value.source;
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "string") return JSON.stringify(value).replace(/[\u00a0\u2000-\u202f\ufeff]/g, escaped);
  if (Object.is(value, -0)) return "-0";
  if (typeof value !== "object" || value === null) return String(value);
  const key = (name) => (/^[a-z]\w*$/i.test(name) ? name : `[${literal(name)}]`);
  const entries = Object.entries(value).map(([name, item]) => `${key(name)}: ${literal(item)}`);
  return `{${entries.join(", ")}}`;
}

export function call(callee: string, args: unknown[]) {
  const given = [...args];
  while (given.length > 0 && given.at(-1) === undefined) given.pop();
  return new Code(`${callee}(${given.map(literal).join(", ")})`);
}

function escaped(letter: string) {
  return "\\u" + letter.charCodeAt(0).toString(16).padStart(4, "0");
}
