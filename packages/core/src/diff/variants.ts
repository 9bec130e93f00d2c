import { quote } from '@abi2ts/text'
import type { Reference } from '../resolve/model.ts'
import type { Pair } from './pair.ts'

/** Compares two variants' members. The bytes hold a member's position, and code holds its tag. */
export function compareMembers(before: readonly Reference[], after: readonly Reference[], pair: Pair): void {
  const oldTags = new Set(before.map((member) => member.spelling))
  const newTags = new Set(after.map((member) => member.spelling))
  const moved: string[] = []
  for (const [position, old] of before.entries()) {
    const member = after[position]
    const step = `<${old.spelling}>`
    if (member?.spelling === old.spelling) {
      pair.descend(old, member, step, true)
    } else if (newTags.has(old.spelling)) {
      moved.push(old.spelling)
    } else if (member && !oldTags.has(member.spelling)) {
      pair.note('source', 'member-renamed', step, `variant tag is now ${quote(member.spelling)}`)
      pair.descend(old, member, step, true)
    } else {
      pair.note('wire', 'member-removed', step, 'variant member removed')
    }
  }
  if (moved.length > 0)
    pair.note('wire', 'members-reordered', '', `variant members changed position: ${moved.join(', ')}`)
  for (const { spelling } of after.slice(before.length)) {
    if (oldTags.has(spelling)) continue
    if (pair.isRead)
      pair.note(
        'source',
        'member-added',
        `<${spelling}>`,
        'variant member appended, which readers must handle',
      )
    else pair.note('safe', 'member-added', `<${spelling}>`, 'variant member appended')
  }
}
