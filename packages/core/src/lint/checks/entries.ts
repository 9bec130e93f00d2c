import { isName, NAME_RULE } from '@abi2ts/runtime/codec'
import { quote } from '@abi2ts/text'
import { unalias } from '../../resolve/model.ts'
import { type Fault, fault } from '../fault.ts'
import type { Survey, Use } from '../survey.ts'
import { ENTRY_SECTIONS } from '../usage.ts'
import { duplicate } from './names.ts'

/** Checks the version, and the lists of tables, actions, results and error messages. */
export function* checkEntries(survey: Survey): Generator<Fault> {
  const { abi } = survey
  if (!abi.version.startsWith('eosio::abi/1.')) {
    const cause = abi.version
      ? `${quote(abi.version)} does not start with "eosio::abi/1."`
      : 'the ABI has no version'
    yield { ...fault('version', ['version'], cause), refusedBy: ['nodes', 'eosjs'] }
  }

  for (const section of ENTRY_SECTIONS) {
    const types = new Map<string, string>()
    for (const [index, entry] of abi[section].entries()) {
      const { name } = entry
      const type = 'type' in entry ? entry.type : entry.result_type
      const site = [section, index, 'name'] as const
      if (types.has(name)) yield duplicate(site, name, types.get(name) === type)
      else types.set(name, type)
      if (isName(name)) continue
      const cause = `${quote(name)} is not a name (${NAME_RULE})`
      yield fault('bad-name', site, cause, { wharfkit: section !== 'actions' })
    }
  }

  const codes = new Set<string>()
  for (const [index, { error_code }] of abi.error_messages.entries()) {
    const code = String(error_code)
    if (codes.has(code)) yield duplicate(['error_messages', index], code, true)
    codes.add(code)
  }

  // Leap 5.0.3, chain_plugin.cpp: `get_table_rows` refuses both of these. It keeps the last four bits of a table's
  // name, which are the 13th character, for the number of a secondary index.
  for (const [index, { name, index_type }] of abi.tables.entries()) {
    if (index_type !== 'i64') {
      const cause = index_type ? `the index type is ${quote(index_type)}` : 'the table has no index type'
      yield fault('index-type', ['tables', index, 'index_type'], cause)
    }
    if (name.length === 13 && isName(name)) {
      yield fault('long-table-name', ['tables', index, 'name'], `${quote(name)} has 13 characters`)
    }
  }

  for (const use of survey.uses) if (use.site[0] === 'actions') yield* checkActionType(use, survey)
}

/**
 * Checks that an action's data is an object or a variant. Clients take a string or bytes for data that is already
 * packed.
 */
function* checkActionType({ site, spelling, name, suffixes }: Use, survey: Survey): Generator<Fault> {
  const type = survey.typeOf(name)
  if (!type) return
  // @wharfkit/antelope 1.2.0, chain/action.ts: an action whose type has an empty name is taken to be missing.
  if (spelling === '')
    yield fault('reserved-name', site, "the action's type has an empty name", { eosjs: true })
  const target = unalias(type)
  const outer = suffixes.findLast((suffix) => suffix !== '$')
  const kind = outer === undefined ? target.kind : outer === '?' ? 'optional' : 'array'
  if (kind === 'struct' || kind === 'variant' || kind === 'unknown') return
  if (kind === 'builtin' && target === survey.typeOf('extended_asset')) return
  yield fault('bare-action', site, `the action's type ${quote(spelling)} is not a struct`, {
    eosjs: kind === 'array',
  })
}
