/** Runs with the library loaded afresh on an engine that has no `Map`, `Symbol.for` or `Object.setPrototypeOf`. */
function withoutModernBuiltIns(use) {
  const missing = [
    [globalThis, "Map"],
    [Symbol, "for"],
    [Object, "setPrototypeOf"],
  ];
  const originals = missing.map(([owner, key]) => owner[key]);
  jest.resetModules();
  for (const [owner, key] of missing) owner[key] = undefined;
  try {
    return use(require("../../src/index"));
  } finally {
    missing.forEach(([owner, key], index) => (owner[key] = originals[index]));
  }
}

test("caches work, and take any key", () => {
  const texts = withoutModernBuiltIns(({ DateTime }) =>
    ["yyyy", "yyyy", "__proto__", "valueOf"].map((pattern) =>
      DateTime.utc(2024, { locale: "en-US" }).toFormat(pattern),
    ),
  );
  const { DateTime } = require("luxon");
  expect(texts).toEqual(
    ["yyyy", "yyyy", "__proto__", "valueOf"].map((pattern) =>
      DateTime.utc(2024, { locale: "en-US" }).toFormat(pattern),
    ),
  );
});

test("errors keep their class, message and stack", () => {
  const { InvalidUnitError } = withoutModernBuiltIns((daymark) => daymark);
  const error = new InvalidUnitError("eon");
  expect([error instanceof InvalidUnitError, error instanceof Error]).toEqual([true, true]);
  expect(error.stack).toContain("Invalid unit eon");
  expect(error.message).toBe("Invalid unit eon");
});
