// Untrusted text and unknown values, as every package puts them into messages.
export { describeValue, isRecord } from './describe.ts'
export { printable, quote, unicodeEscape } from './printable.ts'
