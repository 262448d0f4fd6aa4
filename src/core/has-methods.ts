/** Whether `value` is an object with all these methods. Users may bring their own samplers, so no class is demanded. */
export function hasMethods(value: unknown, ...names: PropertyKey[]): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return names.every((name) => typeof (value as Record<PropertyKey, unknown>)[name] === 'function');
}
