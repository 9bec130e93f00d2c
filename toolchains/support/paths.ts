import { join } from 'node:path'
import { root } from '../../tests/support/project/paths.ts'

export const workspace = join(root, 'toolchains')

export const scratchRoot = join(workspace, '.tmp')

/** The package as npm would publish it, unpacked. */
export const packed = join(scratchRoot, 'package')
