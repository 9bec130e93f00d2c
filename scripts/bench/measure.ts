import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export { timeCalls } from './time-calls.ts'

export const here = fileURLToPath(new URL('.', import.meta.url))

/** This folder is inside the package, so that generated modules find `abi2ts/runtime` and the peers. */
export const scratchRoot = join(here, '.tmp')

/** One line of the report. */
export interface Row {
  what: string
  ours: string
  peer: string
  result: string
  target: string
  isMet: boolean
}

export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  mkdirSync(scratchRoot, { recursive: true })
  const dir = mkdtempSync(join(scratchRoot, 'b-'))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true })
    writeFileSync(join(dir, path), content)
  }
  return dir
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!
}

/** Runs the contenders in turns, so that a change in the machine's load affects all alike. Returns each one's median. */
export async function inTurns<K extends string>(
  rounds: number,
  contenders: Record<K, (round: number) => number | Promise<number>>,
): Promise<Record<K, number>> {
  const entries = Object.entries<(typeof contenders)[K]>(contenders).map(([name, run]) => ({
    name,
    run,
    times: [] as number[],
  }))
  // Round 0 warms up and is not counted.
  for (let round = 0; round <= rounds; round++) {
    for (const { run, times } of entries) times.push(await run(round))
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times.slice(1))])) as Record<
    K,
    number
  >
}

/**
 * Runs a whole Node.js process. The environment is bare, since settings such as extra certificates
 * add the same time to every contender and would pull each ratio towards 1.
 */
export function runNode(
  args: string[],
  cwd: string,
  { env = {}, mayFail = false }: { env?: Record<string, string>; mayFail?: boolean } = {},
): { time: number; stderr: string } {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  const time = performance.now() - start
  if (status !== 0 && !mayFail) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`)
  return { time, stderr }
}

export function timeRow(what: string, ours: number, peer: number, limit: number, peerName = 'abi2core'): Row {
  return {
    what,
    ours: millis(ours),
    peer: `${peerName} ${millis(peer)}`,
    ...slowDown(ours / peer, limit),
  }
}

/** Gives the time of one run in milliseconds. */
export async function timeOnce(run: () => unknown): Promise<number> {
  const start = performance.now()
  await run()
  return performance.now() - start
}

export function millis(time: number): string {
  return `${time.toFixed(0)} ms`
}

export function micros(time: number): string {
  return `${time.toFixed(time < 10 ? 2 : 1)} µs`
}

export function speedUp(ratio: number, least: number): Pick<Row, 'result' | 'target' | 'isMet'> {
  return { result: `${ratio.toFixed(1)}x as fast`, target: `≥ ${least}x`, isMet: ratio >= least }
}

export function slowDown(ratio: number, most: number): Pick<Row, 'result' | 'target' | 'isMet'> {
  return { result: `${ratio.toFixed(2)}x the time`, target: `≤ ${most}x`, isMet: ratio <= most }
}

export function geometricMean(ratios: readonly number[]): number {
  return ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length)
}
