/**
 * The base of every error that abi2ts throws on purpose. `instanceof` works on it and on its subclasses even if a
 * program has loaded both the ES module and the CommonJS build.
 */
export class Abi2tsError extends Error {
  /** Names the class for `instanceof`. The two builds have different class objects, but the same brand. */
  protected static get brand(): string {
    return 'abi2ts/Abi2tsError'
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: it is the class on the right of `instanceof`
    const brand = Object.hasOwn(this, 'brand') && this.brand
    let type = Object.getPrototypeOf(Object(value))?.constructor
    while (type && type !== this && !(brand && type.brand === brand)) type = Object.getPrototypeOf(type)
    // biome-ignore-end lint/complexity/noThisInStatic: as above
    return Boolean(type)
  }

  override name = 'Abi2tsError'
}
