import type { Fault } from '../fault.ts'
import type { Survey } from '../survey.ts'
import { checkAliases } from './aliases.ts'
import { checkBases } from './bases.ts'
import { checkDepth } from './depth.ts'
import { checkEntries } from './entries.ts'
import { checkExpressions } from './expressions.ts'
import { checkMembers } from './members.ts'
import { checkNames } from './names.ts'

/** The checks that can concern a builder's output in a wallet. Lint runs these and more. */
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
