/**
 * Makes each of these methods that `object` has work apart from it. Call it before freezing the object.
 * Where one call site meets many objects, V8 inlines an arrow function but not a bound one, so a method that takes
 * only nanoseconds is better written as an arrow.
 */
export function bindMethods(object: object, names: readonly string[]): void {
  const members = object as Record<string, unknown>;
  for (const name of names) {
    const method = members[name];
    if (typeof method === 'function') members[name] = method.bind(object);
  }
}
