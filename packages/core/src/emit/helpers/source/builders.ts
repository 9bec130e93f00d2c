/** Finds an action's builder by its on-chain name. A builder's key has `_` for a dot, unless that would clash. */
export function builderNamed(builders: object, name: string, names: string[]): (...args: unknown[]) => never {
  if (!names.includes(name)) throw new TypeError(`the ABI has no action ${JSON.stringify(name)}`);
  const key = Object.keys(builders).includes(name) ? name : name.replace(/\./g, "_");
  return builders[key as never];
}
