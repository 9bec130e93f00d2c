import { copyOnClick } from '../copy.ts'
import { byId } from '../dom.ts'
import { createOutput, scrollToLine, setText } from '../editors.ts'
import { download } from '../files.ts'
import { counted } from '../words.ts'
import type { Outcome } from '../worker/module.ts'

export interface ModuleView {
  show(outcome: Outcome): void
  /** Call this when the view becomes visible. A hidden editor cannot be scrolled to the builders. */
  reveal(): void
  /** Makes the next module open at its builders again. Call it when another contract is loaded. */
  reset(): void
}

export function createModuleView(): ModuleView {
  const output = createOutput(byId('output'))
  const copy = byId<HTMLButtonElement>('copy')
  const save = byId<HTMLButtonElement>('download')
  let current: Outcome['module']
  /** Each newly generated module is scrolled to its builders, until the visitor scrolls, clicks or types in it. */
  let isAtBuilders = true

  function reveal(): void {
    const shown = current
    if (shown) scrollToLine(output, buildersAt(shown), () => isAtBuilders && current === shown)
  }

  for (const type of ['wheel', 'pointerdown', 'keydown']) {
    output.dom.addEventListener(type, () => (isAtBuilders = false), { passive: true })
  }
  save.addEventListener('click', () => current && download(`${current.name}.ts`, current.code))
  copyOnClick(copy, () => current?.code ?? '')

  return {
    show({ module, problems }) {
      current = module
      byId('output').classList.toggle('stale', !module)
      copy.disabled = save.disabled = !module
      if (!module) {
        byId('status').textContent = 'No module until the error is mended.'
        return
      }
      setText(output, module.code)
      reveal()
      byId('output-name').textContent = `${module.name}.ts`
      const count = problems.length > 0 ? counted(problems.length, 'problem') : 'no problems'
      byId('status').textContent = `${counted(output.state.doc.lines - 1, 'line')}, ${count}`
    },
    reveal,
    reset() {
      isAtBuilders = true
    },
  }
}

/**
 * Finds the offset of the first exported declaration of the builders. Text from an ABI never starts a line of
 * generated code, so the pattern matches only real declarations.
 */
function buildersAt({ code, name }: NonNullable<Outcome['module']>): number {
  const names = [`${name}_Builders`, `${name}_at`, name]
  return (
    [...code.matchAll(/^export \w+ ([\w$]+)/gm)].find(([, declared]) => names.includes(declared!))?.index ?? 0
  )
}
