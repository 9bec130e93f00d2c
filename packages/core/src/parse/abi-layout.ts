import type { Definition, Definitions } from '@abi2ts/runtime/layout'
import type { Abi } from '../abi.ts'

/** An ABI's lists in wire order, each with the type of its entries. Older ABIs end before the last two. */
const SECTIONS: Readonly<Record<Exclude<keyof Abi, 'version'>, string>> = {
  types: 'alias[]',
  structs: 'struct[]',
  actions: 'action[]',
  tables: 'table[]',
  ricardian_clauses: 'clause[]',
  error_messages: 'error_message[]',
  abi_extensions: 'extension[]',
  variants: 'variant[]$',
  action_results: 'result[]$',
}

/** The lists that an ABI has beside its `version`. */
export const ABI_SECTIONS: readonly string[] = /* @__PURE__ */ Object.keys(SECTIONS)

function struct(fields: Readonly<Record<string, string>>): Definition {
  return { fields: Object.entries(fields) }
}

/**
 * Describes the binary form that `setabi` stores, as the type `abi` (Leap 5.0.3, abi_def.hpp). In ABI 1.3 a `call[]`
 * follows it. `prose`, `code` and `extension` are no builtins: packed.ts has readers and writers for them.
 */
export function abiLayout(): Definitions {
  return {
    abi: struct({ version: 'string', ...SECTIONS }),
    alias: struct({ new_type_name: 'string', type: 'string' }),
    struct: struct({ name: 'string', base: 'string', fields: 'field[]' }),
    field: struct({ name: 'string', type: 'string' }),
    action: struct({ name: 'name', type: 'string', ricardian_contract: 'prose' }),
    table: struct({
      name: 'name',
      index_type: 'string',
      key_names: 'string[]',
      key_types: 'string[]',
      type: 'string',
    }),
    clause: struct({ id: 'string', body: 'prose' }),
    error_message: struct({ error_code: 'code', error_msg: 'string' }),
    variant: struct({ name: 'string', types: 'string[]' }),
    result: struct({ name: 'name', result_type: 'string' }),
    call: struct({ name: 'string', type: 'string', id: 'code', result_type: 'string' }),
  }
}
