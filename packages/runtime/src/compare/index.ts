// The rules that `diff` and `N_verify` share, so that the two agree on what has changed.
export { MAX_REPEATS, PairBudget } from './pair-budget.ts'
export { findRegrouping, type Nesting } from './regrouping.ts'
