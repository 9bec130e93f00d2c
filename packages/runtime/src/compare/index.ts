// What `diff` and `N_verify` must agree on.
export { MAX_REPEATS, PairBudget } from './pair-budget.ts'
export { findRegrouping, type Nesting } from './regrouping.ts'
