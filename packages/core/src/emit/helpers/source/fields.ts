/** Copies an object. It reads `keys` by name, because a spread would miss a class's getters. */
export function withFields<T extends object>(value: T, keys: (keyof T)[]): T {
  const copy = { ...value };
  for (const key of keys) if (value[key] !== undefined) copy[key] = value[key];
  return copy;
}

/** Removes absent binary extensions. Throws if more data follows one, since a chain could not read that. */
export function dropExtensions<T extends object>(
  copy: T,
  struct: string,
  keys: (keyof T & string)[],
  isLast: boolean,
): T {
  const missing = keys.find((key) => copy[key] === undefined);
  if (missing === undefined) return copy;
  if (!isLast) throw new TypeError(`${struct}.${missing} is missing, but more data follows it`);
  for (const key of keys.slice(keys.indexOf(missing))) {
    if (copy[key] !== undefined) {
      throw new TypeError(`${struct}.${missing} is missing, but a later field is given: ${key}`);
    }
    delete copy[key];
  }
  return copy;
}

/** Lists the values of `keys`, and leaves out the absent ones at the end. */
export function valuesInOrder(data: unknown, keys: string[]): unknown[] {
  const given = data as Record<string, unknown>;
  const isInherited = (key: string) => key in Object.prototype && !Object.keys(given).includes(key);
  const values = keys.map((key) => (isInherited(key) ? undefined : given[key]));
  while (values.length > 0 && values[values.length - 1] === undefined) values.pop();
  return values;
}
