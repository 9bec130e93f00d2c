import type { AbiReader } from './readers.ts'

export interface Rule {
  /** Whether nodes refuse the whole ABI. With `if-not-found`, they do only if their own look-up of the type fails. */
  stopsNodes?: true | 'if-not-found'
  /** Whether eosjs refuses the whole ABI, provided that it visits the place while loading. */
  stopsEosjs?: true
  /**
   * What each reader does with data that holds the place. The text completes a sentence that starts with a plural, such
   * as "Nodes".
   */
  harm?: Partial<Record<AbiReader, string>>
  /** The harm is done only when action data is packed, so rows and results are safe. */
  isPackingOnly?: true
  /** Our builders never make the values that would come to harm, so their doc comments need no warning. */
  sparesBuilders?: true
  remedy: string
}

const MISREAD = 'misread the data or fail'
const THROW = 'throw'
const GARBLE = 'throw or sign other bytes'

// The order matters. If an action breaks several rules, its builder's doc comment names only the first one here.
// So the rules under which a wallet signs the wrong bytes come before those under which it throws.
//
// The entries describe Leap 3.2 to Spring 1.2, eosjs 22.1.0, @proton/js 29.1.0 and @wharfkit/antelope 1.2.0.
const TABLE = {
  'fixed-array': {
    stopsEosjs: true,
    harm: { nodes: MISREAD, wharfkit: GARBLE },
    remedy: 'Use T[], a checksum type, or a struct with a field for each item.',
  },
  'large-variant': {
    harm: { wharfkit: 'misread every member after the 128th' },
    remedy: 'Split the variant into nested ones.',
  },
  'name-clash': {
    stopsNodes: true,
    harm: { eosjs: 'take the name for another type', wharfkit: GARBLE },
    remedy: 'Rename the type.',
  },
  duplicate: {
    stopsNodes: true,
    harm: { eosjs: 'take the last one', wharfkit: 'take the first one' },
    remedy: 'Keep one of them, or rename the other.',
  },
  'repeated-field': {
    harm: {
      nodes: 'give both values one key',
      eosjs: 'pack one value twice',
      wharfkit: 'sign one value twice',
    },
    remedy: 'Rename the field.',
  },
  'unknown-type': {
    stopsNodes: 'if-not-found',
    stopsEosjs: true,
    harm: { nodes: MISREAD, wharfkit: THROW },
    remedy: 'Define the type, or correct its name.',
  },
  'unsupported-type': {
    stopsNodes: 'if-not-found',
    stopsEosjs: true,
    harm: { wharfkit: THROW },
    remedy: 'Use checksum256, checksum512 or bytes, or define the name as an alias of one.',
  },
  'undefined-alias': {
    stopsNodes: 'if-not-found',
    stopsEosjs: true,
    harm: { wharfkit: THROW },
    remedy: 'Use the builtin that it stands for, or define it under "types".',
  },
  'nested-suffix': {
    stopsNodes: 'if-not-found',
    harm: { nodes: MISREAD, wharfkit: THROW },
    remedy: 'Use one of [] and ?, then $ on a field only. Give each further level an alias.',
  },
  'alias-cycle': {
    stopsNodes: 'if-not-found',
    stopsEosjs: true,
    harm: { wharfkit: THROW },
    remedy: 'End the chain at a builtin, a struct or a variant.',
  },
  'base-cycle': {
    stopsNodes: true,
    harm: { eosjs: THROW, wharfkit: THROW },
    remedy: 'Remove one of the bases.',
  },
  'bad-base': {
    stopsNodes: 'if-not-found',
    stopsEosjs: true,
    harm: { eosjs: THROW, wharfkit: THROW },
    remedy: 'Name a struct as the base, or make it the first field.',
  },
  'aliased-base': {
    harm: { wharfkit: THROW },
    remedy: 'Name the struct itself as the base. The bytes stay the same.',
  },
  'reserved-name': {
    harm: { eosjs: 'find an extension that was left out', wharfkit: GARBLE },
    remedy: 'Rename it. The bytes stay the same.',
  },
  'bad-name': {
    stopsNodes: true,
    harm: { wharfkit: 'sign for another name' },
    remedy: 'Rename it.',
  },
  'bare-action': {
    harm: {
      eosjs: 'take the value for packed data, or throw',
      wharfkit: 'take the value for packed data, or throw',
    },
    isPackingOnly: true,
    remedy: 'Wrap the value in a struct with one field. The bytes stay the same.',
  },
  'too-deep': {
    harm: { nodes: 'cannot turn the deepest values into JSON', wharfkit: 'throw on the deepest values' },
    remedy: 'Flatten the type.',
  },
  'optional-extension': {
    harm: { wharfkit: 'append a zero byte when the extension is left out' },
    isPackingOnly: true,
    remedy: 'Have callers always give the field, if only as null, or wrap its type in a struct.',
  },
  'wrapped-extension': {
    harm: { wharfkit: 'throw when the extension is left out' },
    isPackingOnly: true,
    remedy: 'Have callers always give the field, or wrap its type in a struct. The bytes stay the same.',
  },
  'misplaced-extension': {
    harm: {
      nodes: 'misread data that lacks the extension',
      eosjs: 'throw when the extension is left out',
      wharfkit: 'throw or shift the later bytes when the extension is left out',
    },
    sparesBuilders: true,
    remedy: 'Keep extensions at the very end of the data, or drop the $.',
  },
  'inner-extension': {
    harm: { eosjs: 'throw when the inner extension is left out' },
    isPackingOnly: true,
    remedy: 'Have callers always give the inner extension, or move the later ones into its struct.',
  },
  'repeated-member': {
    harm: { eosjs: 'pack the first of them', wharfkit: 'sign the first of them' },
    isPackingOnly: true,
    sparesBuilders: true,
    remedy: 'Wrap the later member in a struct. The bytes stay the same.',
  },
  'empty-struct': {
    harm: { nodes: 'cannot turn it into JSON' },
    remedy: 'Give the struct a field, or read the data as hex, as the generated client does.',
  },
  'alias-chain': {
    stopsNodes: true,
    remedy: 'Point the alias at the type that the chain ends in.',
  },
  version: {
    stopsNodes: true,
    stopsEosjs: true,
    remedy: 'Set "version" to "eosio::abi/1.2".',
  },
  'index-type': {
    harm: { nodes: 'refuse to read the table unless the request sets key_type' },
    remedy: 'Set "index_type" to "i64".',
  },
  'long-table-name': {
    harm: { nodes: 'refuse to read the table' },
    remedy: 'Use a name of up to 12 characters.',
  },
} satisfies Record<string, Rule>

/** The name of one of lint's rules, such as `unknown-type`. */
export type LintRule = keyof typeof TABLE

/** Every rule. Lint, diff and the warnings in builders' doc comments all read this table. */
export const RULES: Readonly<Record<LintRule, Rule>> = TABLE
