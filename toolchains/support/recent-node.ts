import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { satisfies } from 'semver'
import { workspace } from './paths.ts'

// This binary is for Linux on x64, and is not installed elsewhere.
const NODE_26 = join(workspace, 'node_modules/node-26/bin/node')

const isOwnRecent = satisfies(process.version, '^22.22.3 || >=24.15.0')

/** Whether there is a Node.js for the tools that no longer run on the oldest one that abi2ts supports. */
export const hasRecentNode = isOwnRecent || existsSync(NODE_26)

/** Makes `node` in a project's commands a recent one. */
export function useRecentNode(project) {
  if (!isOwnRecent) project.addCommand('node', NODE_26)
}
