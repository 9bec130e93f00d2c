/** The builder of the action with this on-chain name. A dot is `_` in its key, unless that key was taken. */
export function builderNamed(builders: object, name: string, names: string[]): (...args: unknown[]) => never {
  if (!names.includes(name)) throw new TypeError(`the ABI has no action ${JSON.stringify(name)}`);
  const key = Object.keys(builders).includes(name) ? name : name.replace(/\./g, "_");
  return builders[key as never];
}
