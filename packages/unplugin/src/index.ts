export type { Options } from './options.ts'
export { unplugin } from './plugin.ts'
