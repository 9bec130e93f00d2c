import { dirname, extname, join, resolve } from 'node:path'
import { parseJson } from '@abi2ts/core'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { isRecord } from '@abi2ts/text'
import type { Jiti } from 'jiti'
import { ConfigError, messageOf } from '../io/errors.ts'
import { displayPath, findUp, readText } from '../io/files.ts'
import type { Host } from '../io/host.ts'
import type { Config } from './config.ts'
import { mainEntryFor } from './main-entry.ts'
import { createProject, type Project } from './project.ts'
import { checkConfig } from './schema.ts'

/** In a folder that has several of these, the first is used. New names go last, so that no project's choice changes. */
export const CONFIG_NAMES = ['ts', 'js', 'mjs', 'json', 'mts', 'cts', 'cjs'].map(
  (extension) => `abi2ts.config.${extension}`,
)

/** The path of the config that `explicit` names, or else of the nearest one in the working folder or above it. */
export function findConfig(host: Host, explicit?: string): string | undefined {
  return explicit === undefined ? findUp(host, host.cwd, CONFIG_NAMES) : resolve(host.cwd, explicit)
}

export function requireConfig(host: Host, explicit?: string): string {
  const path = findConfig(host, explicit)
  if (path) return path
  throw new Abi2tsError(
    'there is no abi2ts.config.ts in this folder or above it. Run "abi2ts init" to write one.',
  )
}

/** Reads and checks a config. Without a path, the result is an empty project in the working folder. */
export async function loadProject(host: Host, path: string | undefined): Promise<Project> {
  if (path === undefined) return createProject(host, join(host.cwd, CONFIG_NAMES[0]!), {})
  const file = displayPath(host, path)
  const text = readText(host, path)
  if (text === undefined) throw new ConfigError(file, 'no such file.')
  const config = extensionOf(path) === '.json' ? parseJson(text, file) : await evaluate(text, path, file)
  const fault = checkConfig(config, '')
  if (fault) throw new ConfigError(file, fault)
  return createProject(host, path, config as Config)
}

function extensionOf(path: string): string {
  return extname(path).toLowerCase()
}

async function createLoader(filename: string): Promise<Jiti> {
  const { createJiti } = await import('jiti')
  const options = {
    // A watcher loads the config again after each edit, so modules must not be cached. jiti's disk cache is off too,
    // because it may use a temporary folder that other users can write to.
    moduleCache: false,
    fsCache: false,
    interopDefault: false,
    virtualModules: { abi2ts: mainEntryFor(filename) },
  }
  try {
    return createJiti(filename, { ...options, tsconfigPaths: dirname(filename) })
  } catch {
    // jiti throws if it cannot read the tsconfig, which may extend a file that a framework has not written yet. Most
    // configs do not import through the tsconfig's `paths`, so they are loaded without it.
    return createJiti(filename, options)
  }
}

async function evaluate(source: string, filename: string, file: string): Promise<unknown> {
  const jiti = await createLoader(filename)
  let exports: unknown
  try {
    exports = await jiti.evalModule(source, {
      filename,
      ext: extensionOf(filename),
      async: true,
      forceTranspile: true,
    })
    // A CommonJS config exports the object itself, and an ES module exports it as `default`.
    if (!isRecord(exports) || (!exports.__esModule && Object.keys(exports).length > 0)) return exports
    if (exports.default !== undefined) return await exports.default
  } catch (cause) {
    throw new ConfigError(file, `cannot load it: ${messageOf(cause).replace(/\s*\n\s*/g, ' ')}`, { cause })
  }
  throw new ConfigError(file, 'it has no default export. Write "export default defineConfig({ … })".')
}
