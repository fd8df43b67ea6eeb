import { dictionary, hasOwn, hide } from "../collections/objects";
import { type Seal, unseal } from "../collections/sealed";
import type { Context } from "./context";

interface BoundClass {
  /** Sealed, as hosts hand these classes to their users' expressions. */
  readonly sealedContext?: Seal<Context>;
}

type Statics = Record<string, PropertyDescriptor | undefined>;

const setPrototypeOf = (Object as { setPrototypeOf?: (target: object, prototype: object) => unknown }).setPrototypeOf;

/** The context of a bound class or of a subclass of one. Undefined for any other class. */
export function contextOfClass(bound: object): Context | undefined {
  return unseal((bound as BoundClass).sealedContext);
}

/** The static members of a class, without those that every function has. */
export function staticsOf(base: object): Statics {
  const statics: Statics = dictionary();
  for (const key of Object.getOwnPropertyNames(base)) {
    if (!(key in Function)) statics[key] = Object.getOwnPropertyDescriptor(base, key);
  }
  return statics;
}

/** Stands for a static member on all bound classes. A method is bound when it is first read, so it can be passed on. */
function forwarder(key: string, member: PropertyDescriptor): PropertyDescriptor {
  const { value, get, set } = member;
  if (!get && typeof value !== "function") return member;
  return {
    configurable: true,
    get(this: object): unknown {
      if (get) return get.call(contextOfClass(this));
      const method = value.bind(contextOfClass(this));
      // A subclass gets here through `super` too, and must keep its own method.
      if (hasOwn(this, "sealedContext") && Object.isExtensible(this)) hide(this, key, method);
      return method;
    },
    set(this: object, given: unknown): void {
      if (get) set?.call(contextOfClass(this), given);
      else hide(this, key, given);
    },
  };
}

function defineForwarders(target: object, statics: Statics): object {
  for (const key in statics) Object.defineProperty(target, key, forwarder(key, statics[key]!));
  return target;
}

/** For old engines. MuJS cannot replace an accessor with a method, and PhantomJS gives strict functions more fields. */
function copyStatics(bound: object, statics: Statics, context: Context | undefined): void {
  for (const key in statics) {
    const member = statics[key]!;
    if (key in bound) continue;
    if (typeof member.value === "function") hide(bound, key, member.value.bind(context));
    else Object.defineProperty(bound, key, forwarder(key, member));
  }
}

/**
 * Gives the function that binds a class to a context. A bound class has the same prototype, so that `instanceof` holds
 * both ways. Its statics are inherited, not copied, as servers make a context for each request.
 */
export function classBinder<T extends { prototype: object }>(base: T): (sealed: Seal<Context>) => T {
  const Base = base as unknown as new (argument: unknown, context: Context | undefined) => object;
  // Taken now, so that a test's stub on the global class never stays behind in a context.
  const statics = staticsOf(base);
  let parent: object | undefined;

  return (sealed: Seal<Context>): T => {
    function Bound(this: unknown, argument: unknown): object {
      const made = new Base(argument, unseal(sealed));
      if (!(this instanceof Base) || Object.getPrototypeOf(this) === base.prototype) return made;
      // `this` is of a subclass. A native class cannot be called on it, so it takes over what was made.
      for (const key of Object.getOwnPropertyNames(made))
        Object.defineProperty(this, key, Object.getOwnPropertyDescriptor(made, key)!);
      return this;
    }
    if (setPrototypeOf) setPrototypeOf(Bound, (parent ??= defineForwarders(Object.create(base), statics)));
    else copyStatics(Bound, staticsOf(base), unseal(sealed));
    Bound.prototype = base.prototype;
    Bound.sealedContext = sealed;
    return Bound as unknown as T;
  };
}
