/** A copy that also has those of `keys` that a spread would miss, such as a class's getters. */
export function withFields<T extends object>(value: T, keys: (keyof T)[]): T {
  const copy = { ...value };
  for (const key of keys) if (value[key] !== undefined) copy[key] = value[key];
  return copy;
}

/** Binary extensions may be left out only at the very end of the data. */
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

/** The values of `keys`, less the absent ones at the end. */
export function valuesInOrder(data: unknown, keys: string[]): unknown[] {
  const given = data as Record<string, unknown>;
  const isInherited = (key: string) => key in Object.prototype && !Object.keys(given).includes(key);
  const values = keys.map((key) => (isInherited(key) ? undefined : given[key]));
  while (values.length > 0 && values[values.length - 1] === undefined) values.pop();
  return values;
}
