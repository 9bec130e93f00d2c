// The functions with which every package puts untrusted text and unknown values into its messages.
export { describeValue, isRecord } from './describe.ts'
export { printable, quote, unicodeEscape } from './printable.ts'
