// Refuses an ABI that is too large for a job, before the job starts.
//
// Parsing has already counted the ABI's parts (see limits.ts). This file adds to that count for two further costs. Lint,
// diff and the generator repeat names many times, so long text counts as more parts. The generator also writes code for
// a field in every struct and action that has it. The numbers below come from measuring the heap on ABIs of each shape.
import { AbiError } from '../diagnostics.ts'
import { LIMITS } from '../limits.ts'
import type { AbiDocument } from '../parse/document.ts'
import { parseTypeExpression } from './expression.ts'
import { type Contract, type Field, unalias } from './model.ts'

export type Job = keyof typeof LIMITS.partsFor

/** This many characters of an entry's names count as one part. */
const NAME_PART = 32
/** This many characters of other text, such as a Ricardian contract, count as one part. */
const PROSE_PART = 256
/** This many characters that need an escape count as one part. Each takes about 100 bytes while it is replaced. */
const ESCAPES_PART = 8

/** A field counts again in each struct that inherits it and each action that has it, by this fraction of its parts. */
const REPEATS: Readonly<Record<Job, { inherited: number; inAction: number }>> = {
  lint: { inherited: 0, inAction: 0 },
  diff: { inherited: 0, inAction: 0 },
  'a module': { inherited: 1 / 4, inAction: 1 / 8 },
  'a module with codecs': { inherited: 1 / 2, inAction: 1 / 8 },
}

/** Throws an `AbiError` if the contract has more parts than `job` allows. `more` is what the job adds to them. */
export function checkWeight(document: AbiDocument, contract: Contract, job: Job, more = 0): void {
  const parts = document.parts + more
  const limit = LIMITS.partsFor[job]
  if (parts <= limit && parts + addedParts(contract, job) <= limit) return
  const message = `the ABI is too large for ${job}: it has more than the limit of ${limit} parts (types, fields and other entries).`
  throw new AbiError('limit', message, { file: document.file })
}

function countMatches(text: string, pattern: RegExp): number {
  let count = 0
  while (pattern.test(text)) count++
  return count
}

/** The length of a name once it is escaped, at worst: any character but a letter, a digit or `_` may take six. */
function widthOf(name: string): number {
  return name.length + 5 * countMatches(name, /\W/g)
}

/** How many parts a text such as an error message counts as. Names are counted in another way. */
export function proseParts(text: string): number {
  return text.length / PROSE_PART + countMatches(text, /[\p{C}\p{Zl}\p{Zp}\\<$#]/gu) / ESCAPES_PART
}

function addedParts({ abi, types, actions }: Contract, job: Job): number {
  const aliases = new Set(abi.types.map((alias) => alias.new_type_name))
  // Emitters look through an alias, and may then write any of the ABI's names in its place.
  const widest = abi.types.reduce(
    (most, { type }) => Math.max(most, widthOf(parseTypeExpression(type).name)),
    0,
  )
  function textParts(namesWidth: number, spelling = ''): number {
    const { name } = parseTypeExpression(spelling)
    return Math.floor((namesWidth + widthOf(name) + (aliases.has(name) ? widest : 0)) / NAME_PART)
  }

  let parts = textParts(widthOf(abi.version))
  for (const { new_type_name: name, type } of abi.types) parts += textParts(widthOf(name), type)
  for (const { name, base, fields } of abi.structs) {
    const owner = widthOf(name)
    parts += textParts(owner, base)
    for (const field of fields) parts += textParts(owner + widthOf(field.name), field.type)
  }
  for (const { name, types: members } of abi.variants) {
    const owner = widthOf(name)
    parts += textParts(owner)
    for (const member of members) parts += textParts(owner, member)
  }
  for (const { name, type } of [...abi.actions, ...abi.tables]) parts += textParts(widthOf(name), type)
  for (const { name, result_type: type } of abi.action_results) parts += textParts(widthOf(name), type)
  for (const action of abi.actions) parts += proseParts(action.ricardian_contract)
  for (const { index_type, key_names, key_types } of abi.tables)
    parts += proseParts([index_type, key_names, key_types].join())
  for (const { id, body } of abi.ricardian_clauses) parts += textParts(widthOf(id)) + proseParts(body)
  for (const { error_code: code, error_msg } of abi.error_messages)
    parts += textParts(widthOf(`${code}`)) + proseParts(error_msg)

  const { inherited, inAction } = REPEATS[job]
  // An ABI that is already past the limit may hold gigabytes of repeated text, which would take long to measure.
  const isPast = (): boolean => parts > LIMITS.partsFor[job]
  const repeatedParts = ({ name, spelling }: Field, owner: number): number =>
    1 + parseTypeExpression(spelling).suffixes.length + textParts(owner + widthOf(name), spelling)
  const heirs = new Set(abi.structs.filter(({ base }) => base).map(({ name }) => name))
  for (const type of inherited ? types : []) {
    if (type.kind !== 'struct' || !heirs.has(type.name) || isPast()) continue
    const owner = widthOf(type.name)
    // A struct that repeats a field's name has lost its `base`, and the inherited fields are emitted as its own.
    const share = type.base ? inherited : 1
    for (const field of type.base?.fields ?? type.fields) parts += share * repeatedParts(field, owner)
  }
  for (const action of inAction ? actions : []) {
    const data = unalias(action.type)
    if (data.kind !== 'struct' || isPast()) continue
    for (const { name } of data.fields) parts += inAction * (1 + textParts(widthOf(name)))
  }
  return parts
}
