import {
  enterStruct,
  fill,
  type Key,
  type Tokens,
  tokenRules,
  type Write,
  type Writer,
  writeArray,
  writeName,
} from '../codec/index.ts'

interface Level {
  actor: string
  permission: string
}

function writeLevel(writer: Writer, level: Level, key: Key): void {
  enterStruct(writer, level, key)
  writeName(writer, level.actor, 'actor')
  writeName(writer, level.permission, 'permission')
  writer.leave()
}

function writeLevels(writer: Writer, levels: readonly Level[], key: Key): void {
  writeArray(writer, levels, key, writeLevel)
}

/** Throws a `CodecError` for the first fault in what a builder was given. */
export function checkAction<Data>(
  action: { account: string; name: string; authorization: readonly Level[]; data: Data },
  write: Write<Data>,
  tokens: Tokens = {},
): void {
  fill('account', writeName, action.account)
  fill('authorization', writeLevels, action.authorization)
  fill(action.name, write, action.data, { ...tokenRules(tokens), takesRoundNumbers: true })
}
