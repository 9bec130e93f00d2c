import type { Diagnostic } from '@abi2ts/core'
import { quote } from '@abi2ts/text'
import type { Project } from '../config/project.ts'
import { FileError } from '../io/errors.ts'
import { displayPath, realPathOf } from '../io/files.ts'
import { createMatcher, expand } from '../io/globs.ts'
import type { Host } from '../io/host.ts'
import type { ImportOptions } from './rules.ts'

/**
 * Returns a note for each entry of `contracts` that matches no file. Without the note, a mistyped path would go
 * unnoticed, and the ABI that it was meant for would take its account from its file name. `inUse` lists ABIs that are
 * known to exist, because a search does not reach every folder.
 */
export async function unmatchedContracts(
  host: Host,
  project: Project,
  own: ImportOptions = {},
  inUse: readonly string[] = [],
): Promise<Diagnostic[]> {
  const notes: Diagnostic[] = []
  const note = (file: string, message: string): void =>
    void notes.push({ severity: 'note', code: 'unmatched', message, file })

  async function check(place: string, label: string, root: string, pattern: string): Promise<void> {
    if (inUse.some(await createMatcher(host, root, pattern)) || (await namesAFile(host, root, pattern)))
      return
    const remedy = `Correct the path, which starts from ${root}.`
    note(place, `${label}: no file matches ${quote(pattern)}, so the entry has no effect. ${remedy}`)
  }

  const config = displayPath(host, project.configPath)
  for (const { label, file, chain } of project.sources) {
    if (!chain) await check(config, label, project.root, file)
    else if (!realPathOf(host, file))
      note(config, `${label}: there is no snapshot of ${quote(chain.account)}. Run "abi2ts pull".`)
  }
  for (const [index, { file }] of (own.contracts ?? []).entries())
    await check('abi2ts plugin options', `contracts[${index}]`, host.cwd, file)
  return notes
}

async function namesAFile(host: Host, root: string, pattern: string): Promise<boolean> {
  try {
    if ((await expand(host, root, pattern)).length > 0) return true
    return (await expand(host, root, pattern, { everywhere: true })).length > 0
  } catch (error) {
    if (error instanceof FileError) return false
    throw error
  }
}
