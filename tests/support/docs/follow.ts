// Follows a page of the manual as a reader would: saves its files, runs its commands, and compares what they print.
import { execFile } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { root, writeFiles } from '../project/paths.ts'
import { blocksOf, missingPart, readPage } from './pages.ts'

const loopbackOnly = join(root, 'toolchains/support/loopback-only.cjs')

/** A terminal that stays in the folder that its last command went to. Only `npm install` may leave this machine. */
export function terminal(cwd) {
  async function run(script) {
    const state = join(cwd, '.next-folder')
    const guard = { NODE_OPTIONS: `--require "${loopbackOnly}"`, REFUSED_HOSTS: '/dev/stderr' }
    const env = {
      ...process.env,
      ...(script.includes('npm install') ? { npm_config_prefer_offline: 'true' } : guard),
      npm_config_audit: 'false',
      npm_config_update_notifier: 'false',
      NO_COLOR: '1',
      FORCE_COLOR: undefined,
      GITHUB_ACTIONS: undefined,
    }
    const wrapped = `exec 2>&1\ntrap 'pwd > "${state}"' EXIT\nset -e\n${script}`
    const result = await new Promise((resolve) =>
      execFile('bash', ['-c', wrapped], { cwd, env }, (error, output) =>
        resolve({ output, failed: !!error }),
      ),
    )
    cwd = readFileSync(state, 'utf8').trim()
    return result
  }
  return { run, folder: () => cwd }
}

/** In shown output, `…` stands for any text. */
function fits(shown, output) {
  const parts = shown.split('…').map((part) => part.trim().replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
  return new RegExp(`^${parts.join('[\\s\\S]*')}$`).test(output.trim())
}

/**
 * Follows one page. Wherever its code names a chain, `url` takes that chain's place. With `UPDATE_DOCS` set, output that
 * differs is written into the page.
 */
export async function follow(path, shell, url) {
  const local = (code) =>
    code.replaceAll('http://127.0.0.1:8888', url).replace(/network: '[\w-]+'/g, `url: '${url}'`)
  const blocks = blocksOf(path)
  const corrections = []

  for (const [index, block] of blocks.entries()) {
    if (!block.isRun || block.isQuote || block.isExcerpt) continue
    const shown = blocks[index + 1]?.language === 'text' ? blocks[index + 1] : undefined
    const file = block.file ?? (block.language === 'ts' ? `src/example-${index}.ts` : undefined)
    if (file) writeFiles(shell.folder(), { [file]: local(block.language === 'ts' ? block.code : block.body) })

    const script = block.language === 'sh' ? block.code : shown && file && `node_modules/.bin/tsx ${file}`
    if (!script) continue
    const { output, failed } = await shell.run(local(script))
    // A command may fail only where the page shows what it then prints.
    if (!shown) expect(failed, `${path}: ${script}\n${output}`).toBe(false)
    const printed = output.replaceAll(url, 'http://127.0.0.1:8888')
    if (!shown || fits(shown.code, printed)) continue
    if (process.env.UPDATE_DOCS) corrections.unshift([shown, printed])
    else expect(printed, `${path}: ${script}`).toBe(shown.code)
  }

  for (const [{ end, code }, printed] of corrections) {
    const text = readPage(path)
    writeFileSync(join(root, path), text.slice(0, end - code.length) + printed + text.slice(end))
  }
  for (const { file, body } of blocks.filter((block) => block.isExcerpt && !block.isQuote))
    expect(missingPart(body, readFileSync(join(shell.folder(), file), 'utf8')), path).toBeUndefined()
}
