/** The base of every error that abi2ts raises on purpose. */
export class Abi2tsError extends Error {
  /** The same in the ES module and the CommonJS build, which one program may both load. */
  protected static get brand(): string {
    return 'abi2ts/Abi2tsError'
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is the class on the right of `instanceof`
    const [wanted, brand] = [this, Object.hasOwn(this, 'brand') && this.brand]
    let type = Object.getPrototypeOf(Object(value))?.constructor
    while (type && type !== wanted && !(brand && type.brand === brand)) type = Object.getPrototypeOf(type)
    return Boolean(type)
  }

  override name = 'Abi2tsError'
}
