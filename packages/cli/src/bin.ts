#!/usr/bin/env node
import * as fs from 'node:fs'
import { join } from 'node:path'
import { cacheFolder, DiskCache, Slots } from '@abi2ts/workspace'
import { loadBundle } from './load-bundle.ts'

/** Set by the build. */
declare const SOURCE_HASH: string

const args = process.argv.slice(2)
// This flag decides how the bundle is loaded, so it is read here, before commander can parse it.
const folder = args.includes('--no-cache') ? undefined : cacheFolder(process.env)
const slots = folder === undefined ? undefined : new Slots(fs, folder, SOURCE_HASH)
const cache = slots && new DiskCache(slots)
const bundle = loadBundle<typeof import('./main.ts')>(join(__dirname, 'main.cjs'), slots)

void bundle.exports.main(args, cache).then((exitCode) => {
  process.exitCode = exitCode
  // V8 compiles a function when it is first called. So the code is worth storing only after a run that generated a module.
  if (cache?.hasComputed) bundle.keepCode()
})
