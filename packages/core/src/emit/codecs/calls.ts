import { pascalCase, stem } from '../../names.ts'
import type { ArrayType, NamedType, OptionalType, Type } from '../../resolve/model.ts'
import type { Module } from '../module.ts'
import { arrow, type Code, call, member } from '../syntax.ts'

export type Direction = 'read' | 'write'

/** The name under which a module imports `abi2ts/runtime`. */
export const RUNTIME = 'rt'

export function runtime(module: Module, name: string): Code {
  return member(module.local(RUNTIME), name)
}

/**
 * Whether the module has a reader and a writer for the type. An alias gets them only if it is an array or an optional,
 * and otherwise uses those of its target.
 */
export function hasFunctions(type: NamedType): boolean {
  return type.kind !== 'alias' || isContainer(type.type)
}

function isContainer(type: Type): type is ArrayType | OptionalType {
  return type.kind === 'array' || type.kind === 'optional'
}

export function functionName(module: Module, direction: Direction, type: NamedType): string {
  return module.local(direction + stem(type.name))
}

/** A function that reads or writes the type, with the runtime's `Read` or `Write` signature. */
export function functionOf(module: Module, direction: Direction, type: Type): Code {
  if (isContainer(type)) {
    const parameters = direction === 'read' ? ['reader', 'key'] : ['writer', 'value', 'key']
    return arrow(parameters, callOf(module, direction, type, parameters))
  }
  if (type.kind === 'builtin') return runtime(module, direction + pascalCase(type.name))
  if (type.kind === 'unknown') return runtime(module, `${direction}Unknown`)
  if (type.kind === 'alias' && !hasFunctions(type)) return functionOf(module, direction, type.shortcut)
  return functionName(module, direction, type)
}

/** A call of the function that reads or writes the type, with `args` as its first arguments. */
export function callOf(module: Module, direction: Direction, type: Type, args: readonly Code[]): Code {
  if (!isContainer(type)) return call(functionOf(module, direction, type), ...args)
  if (type.kind === 'optional') {
    const value = functionOf(module, direction, type.value)
    // A node checks the flag of an optional builtin but not that of an optional alias, so the reader must know.
    const isAlias = direction === 'read' && type.value.kind === 'alias'
    return call(runtime(module, `${direction}Optional`), ...args, value, ...(isAlias ? ['true'] : []))
  }
  const item = functionOf(module, direction, type.item)
  return type.length === undefined
    ? call(runtime(module, `${direction}Array`), ...args, item)
    : call(runtime(module, `${direction}FixedArray`), ...args, item, String(type.length))
}
