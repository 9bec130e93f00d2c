export { type Verdict, type VerifyOptions, verifyLayout } from './verify.ts'
