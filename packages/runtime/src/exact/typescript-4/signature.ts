import type { BeforeInference, Checks, Takes } from '../faces.ts'

// The build puts this file in place of ../signature.ts in the types for TypeScript 4, which cannot parse a `const` type
// parameter. A builder takes the same values there, but wrong literals are found only when it runs.

export type Signature<TakesLevels extends Takes, TakesData extends Takes, Action, Own extends Checks> = <
  Call extends Checks = Own,
>(
  authorization: TakesLevels[Face<Call>],
  data: TakesData[Face<Call>],
) => Action

type Face<Call extends Checks> =
  | (Call extends unknown ? (unknown extends Call['rule'] ? 'outside' : 'right') : never)
  | BeforeInference<Call>
