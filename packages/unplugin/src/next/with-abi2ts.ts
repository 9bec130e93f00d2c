import { describeValue, isRecord } from '@abi2ts/text'
import { ConfigError } from '@abi2ts/workspace'
import { checkOptions, type Options } from '../options.ts'
import { createImporter } from './settings.ts'
import { writeSidecars } from './sidecars.ts'
import { withRules } from './turbopack-rules.ts'
import { createWebpackPlugin } from './webpack-plugin.ts'

interface WebpackConfig {
  plugins?: unknown[]
}

/** The part of Next's config that is extended here. */
interface NextConfig {
  distDir?: string
  typescript?: { tsconfigPath?: string }
  turbopack?: { rules?: Record<string, unknown> }
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
  compiler?: { runAfterProductionCompile?: (build: { projectDir: string }) => Promise<void> }
}

/**
 * Adds abi2ts to a Next config. An object gives an object, a promise a promise, and a function a function, so that
 * another wrapper that takes only an object can be put around the result.
 */
export function extendNextConfig(config: unknown, options: Options, loader: string): unknown {
  checkOptions(options)

  function extend(value: unknown): unknown {
    if (value instanceof Promise) return value.then(extend)
    if (typeof value === 'function') return (...args: unknown[]) => extend(value(...args))
    if (isRecord(value)) return extendObject(value, options, loader)
    throw new ConfigError('withAbi2ts', `expected Next's config, got ${describeValue(value)}.`)
  }
  return extend(config)
}

function extendObject(config: NextConfig, options: Options, loader: string): NextConfig {
  const { turbopack, webpack, compiler, distDir, typescript } = config
  const settings = { options, distDir, tsconfigPath: typescript?.tsconfigPath }
  return {
    ...config,
    turbopack: { ...turbopack, rules: withRules(turbopack?.rules ?? {}, settings, loader) },
    webpack(base, context) {
      const own = webpack ? webpack(base, context) : base
      // If the user's function returns nothing, that is passed on, because Next has a good message for it.
      return (
        own && { ...own, plugins: [...(own.plugins ?? []), createWebpackPlugin(createImporter(settings))] }
      )
    },
    compiler: {
      ...compiler,
      // Next calls this before it checks types.
      async runAfterProductionCompile(build) {
        await writeSidecars(build.projectDir, settings)
        await compiler?.runAfterProductionCompile?.(build)
      },
    },
  }
}
