export { BUILTIN, liveLayout } from './live-layout.ts'
export * from './shapes.ts'
