// This entry has all of core except the generator and loaded contracts. Those have the entries `./generate` and
// `./dynamic`, so that ts-morph and the libraries for public keys are loaded only when they are needed.
export type * from './abi.ts'
export {
  AbiError,
  type AbiErrorCode,
  comparePlaces,
  type Diagnostic,
  formatDiagnostic,
  formatPlace,
  type Place,
  StrictError,
} from './diagnostics.ts'
export { type Change, type ChangeKind, type ChangeLevel, LEVELS } from './diff/change.ts'
export { type AbiDiff, diffAbi } from './diff/diff.ts'
export { HEADER, hasHeader } from './header.ts'
export { LIMITS } from './limits.ts'
export type { Finding } from './lint/finding.ts'
export { type AbiLint, lintAbi } from './lint/lint.ts'
export type { AbiReader } from './lint/readers.ts'
export type { LintRule } from './lint/rules.ts'
export { accountFromFileName, exportName } from './names.ts'
export { atLeast, type Check, expecting, list, object, oneOf, oneOrMore } from './options/checks.ts'
export {
  type ContractFacts,
  factChecks,
  mergeFacts,
  type TableOptions,
  type TokenOptions,
} from './options/facts.ts'
export type { GenerateOptions, ModuleOptions } from './options/options.ts'
export {
  conflictIn,
  resolveSwitches,
  SWITCH_NAMES,
  SWITCHES,
  type SwitchName,
  switchesOf,
} from './options/switches.ts'
export { ABI_SECTIONS } from './parse/abi-layout.ts'
export { type AbiSource, type ParseOptions, parseAbi, readDocument } from './parse/document.ts'
export { decodeText } from './parse/encoding.ts'
export { checkDepth, parseJson } from './parse/json.ts'
export { checkSize } from './parse/size.ts'
export { type Definition, TypeRegistry } from './resolve/registry.ts'
export { didYouMean } from './suggest.ts'
