import type { Fault } from '../fault.ts'
import type { Survey } from '../survey.ts'
import { checkAliases } from './aliases.ts'
import { checkBases } from './bases.ts'
import { checkDepth } from './depth.ts'
import { checkEntries } from './entries.ts'
import { checkExpressions } from './expressions.ts'
import { checkMembers } from './members.ts'
import { checkNames } from './names.ts'

/**
 * Runs the checks that matter for a builder's output in a wallet. The generator needs only these, and lint adds more.
 */
export function checkTypes(survey: Survey): Fault[] {
  const checks = [
    checkEntries,
    checkNames,
    checkExpressions,
    checkAliases,
    checkBases,
    checkMembers,
    checkDepth,
  ]
  return checks.flatMap((check) => [...check(survey)])
}
