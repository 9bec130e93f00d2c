import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const site = fileURLToPath(new URL('..', import.meta.url))

export const root = join(site, '..')

/** The folder that VitePress reads. Everything in it is generated, and git ignores it. */
export const staging = join(site, '.pages')
