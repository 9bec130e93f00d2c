// Small contracts, written in WebAssembly's text format.
import { Name } from '@wharfkit/antelope'
import loadWabt from 'wabt'
import { SIGNATURES, VALUE_TYPES } from '../../../packages/vert/src/code/signatures.ts'

const wabt = await loadWabt()

/** Where an action's data lies in memory. Its length is the local `$size`. */
export const DATA = 32768

export const by = (actor, permission = 'active') => [{ actor, permission }]

/** A name, as an operand. */
export const n = (name) => `(i64.const ${Name.from(name).value})`

/** Bytes or text that lie at an address when an action starts. For `fields`. */
export const bytesAt = (address, bytes) =>
  `(data (i32.const ${address}) "${Buffer.from(bytes).toString('hex').replace(/../g, '\\$&')}")`

export function assemble(text) {
  const module = wabt.parseWat('contract.wat', text)
  try {
    return module.toBinary({}).buffer
  } finally {
    module.destroy()
  }
}

function importOf(name) {
  const [params, result] = SIGNATURES.get(name)
    .split('>')
    .map((letters) => [...letters].map((letter) => VALUE_TYPES[letter]).join(' '))
  return `(import "env" "${name}" (func $${name} (param ${params}) (result ${result})))`
}

/**
 * `actions` has each action's instructions, which also run when the contract is notified of an action of that name.
 * They may call any host function as `$name`, and use `$receiver`, `$code`, `$size` and the spare `$i` (i32).
 * `fields` is more text for the module, and `abi` more for the ABI, in which no action has parameters.
 * `otherwise` runs after any action that has not returned.
 */
export function contract(
  actions,
  { memory = '(memory (export "memory") 1)', fields = '', otherwise = '', abi = {} } = {},
) {
  const cases = Object.entries(actions).map(
    ([name, body]) => `(if (i64.eq (local.get $action) ${n(name)}) (then ${body}))`,
  )
  const text = `${fields} ${memory}
    (func (export "apply") (param $receiver i64) (param $code i64) (param $action i64)
      (local $size i32) (local $i i32)
      (local.set $size (call $read_action_data (i32.const ${DATA}) (call $action_data_size)))
      ${cases.join('\n')} ${otherwise})`
  const called = new Set(text.match(/(?<=call \$)\w+/g).filter((name) => SIGNATURES.has(name)))
  return {
    wasm: assemble(`(module ${[...called].map(importOf).join('\n')} ${text})`),
    abi: {
      version: 'eosio::abi/1.2',
      actions: Object.keys(actions).map((name) => ({ name, type: name, ricardian_contract: '' })),
      ...abi,
      structs: [
        ...Object.keys(actions).map((name) => ({ name, base: '', fields: [] })),
        ...(abi.structs ?? []),
      ],
    },
  }
}
