import {
  enterStruct,
  fill,
  type Key,
  type Tokens,
  tokenRules,
  type Write,
  type WriteRules,
  type Writer,
  writeArray,
  writeName,
} from '../codec/index.ts'
import { type ExactRules, plainData, type RuleTable, type ValueRule } from './plain-data.ts'

interface Level {
  actor: string
  permission: string
}

interface Action<Data, Name extends string = string> {
  account: string
  name: Name
  authorization: readonly Level[]
  data: Data
}

const LEVELS: ValueRule = [{ actor: 'name', permission: 'name' }]

/** `''` is a valid name, but no account or permission has it. Programs pass it by mistake, as `session?.actor ?? ''`. */
function writeFilledName(writer: Writer, value: string, key: Key): void {
  // For a name of dots alone, `writeName` would suggest `''`, which is no way out here.
  if (typeof value === 'string' && /^\.*$/.test(value))
    throw writer.mismatch(key, 'a name that is not empty', value)
  writeName(writer, value, key)
}

function writeLevel(writer: Writer, level: Level, key: Key): void {
  enterStruct(writer, level, key)
  writeFilledName(writer, level.actor, 'actor')
  writeFilledName(writer, level.permission, 'permission')
  writer.leave()
}

function writeLevels(writer: Writer, levels: readonly Level[], key: Key): void {
  writeArray(writer, levels, key, writeLevel)
}

function dataRules(tokens: Tokens): WriteRules {
  return { ...tokenRules(tokens), takesRoundNumbers: true }
}

// `Name` keeps the literal type of the action's name, as a `const` type parameter would from TypeScript 5.0.
/**
 * Checks what an exact builder was given, and returns it as plain data. Throws a `CodecError` for a fault in it.
 * Only generated code uses it.
 */
export function exactAction<Name extends string, Given extends Action<unknown, Name>>(
  action: Given,
  write: Write<Given['data']>,
  rule: ValueRule,
  { tokens, types }: ExactRules,
): Given {
  function checked<T>(name: string, value: T, rule: ValueRule, write: Write<T>): T {
    let plain = value
    const writePlain: Write<T> = (writer) => {
      plain = plainData(writer, value, name, rule, types as RuleTable) as T
      write(writer, plain, name)
    }
    fill(name, writePlain, value, dataRules(tokens))
    return plain
  }
  return {
    ...action,
    account: checked('account', action.account, 'name', writeFilledName),
    authorization: checked('authorization', action.authorization, LEVELS, writeLevels),
    data: checked(action.name, action.data, rule, write),
  }
}

/** Checks an action without converting it. Only generated code uses it: the exact builders of release 1.1. */
export function checkAction<Data>(action: Action<Data>, write: Write<Data>, tokens: Tokens = {}): void {
  fill('account', writeFilledName, action.account)
  fill('authorization', writeLevels, action.authorization)
  fill(action.name, write, action.data, dataRules(tokens))
}
