import { diffAbi } from '@abi2ts/core'
import {
  displayPath,
  fetchSnapshot,
  loadProject,
  requireConfig,
  type Source,
  writeAtomically,
} from '@abi2ts/workspace'
import { annotate } from '../annotate.ts'
import { commandLine } from '../carry-out.ts'
import { formatChanges, summarise } from '../diff-report.ts'
import { Exit, type ExitCode, type Io, type ProjectFlags } from '../io.ts'
import { createProgress } from '../progress.ts'
import { reportError, say } from '../report.ts'

/** How many contracts are fetched at a time. It is low because public nodes limit the rate of requests. */
const CONCURRENCY = 4

/** `abi2ts pull` fetches the ABIs of the config's deployed contracts, and saves them as snapshots. */
export async function pull(io: Io, { config, check = false }: ProjectFlags): Promise<ExitCode> {
  const project = await loadProject(io, requireConfig(io, config))
  const sources = project.sources.filter((source) => source.chain)
  const remedy = `Run "${commandLine('pull', config)}", then "${commandLine('generate', config)}".`
  const progress = createProgress(io)
  const active = new Set<Source>()
  const results: ExitCode[] = []
  const showProgress = (): void =>
    progress.show(
      `pulling ${results.length}/${sources.length}: ${[...active].map(({ chain }) => chain!.account).join(', ')}`,
    )

  async function pullOne({ file, chain }: Source): Promise<ExitCode> {
    const { fetched, stored } = await fetchSnapshot(io, file, chain!).finally(progress.clear)
    const name = displayPath(io, file)
    if (stored === fetched) {
      say(io, `${name} is up to date`)
      return Exit.done
    }
    const changes = stored === undefined ? undefined : diffAbi(stored, fetched).changes
    if (!check) {
      writeAtomically(io, file, fetched)
      say(io, changes?.length ? `wrote ${name}: ${summarise(changes)}` : `wrote ${name}`)
      return Exit.done
    }
    const problem = `${name} ${changes ? 'differs from the chain' : 'is missing or unreadable'}.`
    const detail =
      changes?.length === 0
        ? 'Only the order or the form of its entries changed.'
        : changes && formatChanges(changes)
    io.stdout.write(detail ? `${problem}\n\n${detail}\n\n` : `${problem}\n`)
    annotate(io, { file }, [problem, detail, remedy].filter(Boolean).join('\n'))
    return Exit.differs
  }

  const queue = sources.values()
  async function work(): Promise<void> {
    for (const source of queue) {
      active.add(source)
      showProgress()
      const result = await pullOne(source).catch((error) => {
        say(io, `${displayPath(io, source.file)} was not pulled:`)
        reportError(io, error)
        return Exit.failed
      })
      results.push(result)
      active.delete(source)
      showProgress()
    }
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, work))
  progress.clear()

  if (sources.length === 0) say(io, 'nothing to pull: the config lists only local files')
  if (results.includes(Exit.differs)) say(io, remedy)
  return Math.max(Exit.done, ...results) as ExitCode
}
