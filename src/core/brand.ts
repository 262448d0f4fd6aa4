// A program may load two builds of the package, such as the ES modules and the CommonJS. Each has its own copy of
// every class, so a class whose objects must be recognised by both gives itself a name that is the same in each.

/** The key of a static getter that gives that name. */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('variates.brand');

/** A subclass does not inherit the brand, or every object of its base would pass for one of its own. */
function brandOf(type: unknown): unknown {
  return typeof type === 'function' && Object.hasOwn(type, BRAND) ? Reflect.get(type, BRAND) : undefined;
}

/** `value instanceof type`, where another build's class of the same brand counts as `type`. */
export function isInstance(value: unknown, type: { readonly prototype: unknown }): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const brand = brandOf(type);
  for (let above = Object.getPrototypeOf(value); above !== null; above = Object.getPrototypeOf(above)) {
    if (above === type.prototype || (brand !== undefined && brandOf(above.constructor) === brand)) return true;
  }
  return false;
}
