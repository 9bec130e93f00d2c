// Wallets get an action through JSON, and pack it with a client library that takes fewer spellings than the codecs.
// These helpers are copied into modules that must compile on TypeScript 4.6 with `lib: ["es2017"]`, so they use neither
// `BigInt()` nor `Object.fromEntries`. Their doc comments are copied too.
//
// `maxDigits` covers a 128-bit integer. It has a name because oxlint reports a literal precision above 21, although
// JavaScript has allowed up to 100 since ES2018.

/** Turns a bigint into text, for JSON. Throws for a number from 2^53 up that may have lost digits. */
export function exactInteger<T>(value: T, field: string): T | string {
  if (typeof value === "bigint") return value.toString();
  if (typeof value !== "number" || Number.isSafeInteger(value)) return value;
  const maxDigits = 40;
  const text = Number.isInteger(value) ? value.toPrecision(maxDigits).replace(/\.0*$/, "") : "";
  if (/^-?\d{1,9}0*$/.test(text)) return text;
  throw new TypeError(`${field}: the number ${value} is no exact integer. Pass a bigint or decimal text.`);
}

/** Turns a Uint8Array into hex. JSON would make it an object, which wallets refuse or read as no bytes. */
export function bytesAsHex<T>(value: T): T | string {
  if (Object.prototype.toString.call(value) !== "[object Uint8Array]") return value;
  const bytes = value as T & Uint8Array;
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Copies a Uint8Array so that its JSON is hex. Wallets refuse its usual JSON, or read that as no bytes. */
export function keepBytes(value: Uint8Array): Uint8Array {
  if (Object.prototype.toString.call(value) !== "[object Uint8Array]") return value;
  const copy = Uint8Array.from(value);
  const toJSON = () => Array.from(copy, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return Object.defineProperty(copy, "toJSON", { value: toJSON });
}

/** Removes the `Z` from a time. Chain times are always in UTC, and wallets refuse the letter. */
export function withoutZone<T>(value: T): T | string {
  return typeof value === "string" ? value.replace(/Z$/, "") : value;
}

/** Removes the `0x` that nodes put before a `float128`, because eosjs refuses it. */
export function withoutPrefix<T>(value: T): T | string {
  return typeof value === "string" ? value.replace(/^0x/, "") : value;
}

/** JSON has no NaN, infinity or -0. They stay numbers in the copy, and become text in its JSON. */
export function keepFloats<T extends object>(copy: T, keys?: string[]): T {
  const isLost = (value: unknown) =>
    Object.is(value, -0) || (typeof value === "number" && !Number.isFinite(value));
  const lost = Object.entries(copy).filter(([key, value]) => isLost(value) && (!keys || keys.includes(key)));
  if (lost.length === 0 || "toJSON" in copy) return copy;
  const texts: Record<string, string> = Object.create(null);
  for (const [key, value] of lost) texts[key] = value === 0 ? "-0" : `${value}`;
  const toJSON = () => Object.assign(Array.isArray(copy) ? [] : {}, copy, texts);
  return Object.defineProperty(copy, "toJSON", { value: toJSON });
}
