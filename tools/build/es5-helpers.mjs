// What the compiler's ES5 output calls, in place of tslib's larger helpers. The source spreads only arrays.

export function __extends(Derived, Base) {
  if (Object.setPrototypeOf) Object.setPrototypeOf(Derived, Base);
  else __assign(Derived, Base);
  Derived.prototype = Object.create(Base.prototype, {
    constructor: { value: Derived, writable: true, configurable: true },
  });
}

export function __assign(target, source) {
  Object.keys(Object(source)).forEach(function (key) {
    target[key] = source[key];
  });
  return target;
}

export function __spreadArray(first, second) {
  return first.concat(second);
}

/** Copies the methods and accessors of an object literal, which is the shortest way to write them. See compact-es5.js. */
export function __members(target, members) {
  Object.keys(members).forEach(function (key) {
    var descriptor = Object.getOwnPropertyDescriptor(members, key);
    descriptor.enumerable = "value" in descriptor;
    Object.defineProperty(target, key, descriptor);
  });
}
