import { quote } from '@abi2ts/text'
import { leadingToCycle, partsFirst } from '../../resolve/graph.ts'
import { isNamed, type NamedType, type Reference, type Type } from '../../resolve/model.ts'
import { type Fault, fault } from '../fault.ts'
import type { Survey } from '../survey.ts'

/**
 * How many nested calls a node's serializer allows itself.
 * Leap 5.0.3, abi_serializer.hpp: `recursion_depth` starts at 1, and must stay below `max_recursion_depth`, which is 32.
 */
export const NODE_CALLS = 30

/**
 * The deepest level that WharfKit decodes. @wharfkit/antelope 1.2.0, serializer/decoder.ts: `codingPath.length > 32`.
 */
const WHARFKIT_DEPTH = 32

type Depths = Map<Type, number>

/**
 * Checks how deeply each table, action and result nests. A recursive type counts once, since its depth depends on the
 * value.
 */
export function* checkDepth({ abi, contract }: Survey): Generator<Fault> {
  const sections = [
    ['tables', contract.tables],
    ['actions', contract.actions],
    ['action_results', contract.results],
  ] as const
  const types = partsFirst(sections.flatMap(([, entries]) => entries.map((entry) => entry.type)))
  const endless: ReadonlySet<Type> = leadingToCycle(types, requiredParts)
  const onNodes: Depths = new Map()
  const inWharfkit: Depths = new Map()
  for (const type of types) {
    onNodes.set(type, nodeLevelsOf(type, onNodes))
    inWharfkit.set(type, wharfkitLevelsOf(type, inWharfkit))
  }

  for (const [section, entries] of sections) {
    const indexes = new Map(abi[section].map(({ name }, index) => [name, index]))
    for (const { name, type, spelling } of entries) {
      const site = [
        section,
        indexes.get(name)!,
        section === 'action_results' ? 'result_type' : 'type',
      ] as const
      // Both readers spend one level on the call that starts the decoding.
      const nodes = 1 + nodeLevels(type, onNodes) <= NODE_CALLS
      const wharfkit = 1 + wharfkitLevels(type, inWharfkit) <= WHARFKIT_DEPTH
      if (endless.has(type)) yield fault('too-deep', site, `${quote(spelling)} nests without end`)
      else if (!nodes || !wharfkit) {
        yield fault('too-deep', site, `${quote(spelling)} nests too deeply`, { nodes, wharfkit })
      }
    }
  }
}

/** The named types that every value of `type` must hold. A type that requires itself has no finite value. */
function requiredParts(type: NamedType): Type[] {
  if (type.kind === 'variant') return []
  const parts = type.kind === 'alias' ? [type] : type.fields.filter((field) => !field.isExtension)
  return parts.map((part) => part.type).filter(isNamed)
}

function deepest(parts: readonly Reference[], levels: (type: Type) => number): number {
  return parts.reduce((most, part) => Math.max(most, levels(part.type)), 0)
}

/**
 * Counts the calls of `_binary_to_variant` (Leap 5.0.3, abi_serializer.cpp). A struct takes two and a base one more. An
 * array or optional of a builtin is read in a single call.
 */
function nodeLevels(type: Type, known: Depths): number {
  if (type.kind !== 'array' && type.kind !== 'optional') return known.get(type) ?? 1
  const inner = type.kind === 'array' ? type.item : type.value
  return inner.kind === 'builtin' ? 1 : 1 + nodeLevels(inner, known)
}

function nodeLevelsOf(type: NamedType, known: Depths): number {
  const levels = (part: Type): number => nodeLevels(part, known)
  if (type.kind === 'alias') return levels(type.type)
  if (type.kind === 'variant') return 1 + deepest(type.members, levels)
  return Math.max(2 + deepest(type.ownFields, levels), type.base ? 1 + levels(type.base) : 0)
}

function wharfkitLevels(type: Type, known: Depths): number {
  if (type.kind === 'array') return 1 + wharfkitLevels(type.item, known)
  return type.kind === 'optional' ? wharfkitLevels(type.value, known) : (known.get(type) ?? 0)
}

function wharfkitLevelsOf(type: NamedType, known: Depths): number {
  const parts = type.kind === 'alias' ? [type] : type.kind === 'variant' ? type.members : type.fields
  return deepest(parts, (part) => 1 + wharfkitLevels(part, known))
}
