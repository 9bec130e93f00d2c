import { copyOnClick } from '../copy.ts'
import { byId } from '../dom.ts'
import { createOutput, setText } from '../editors.ts'
import { download } from '../files.ts'
import { counted } from '../words.ts'
import type { Outcome } from '../worker/module.ts'

export interface ModuleView {
  show(outcome: Outcome): void
  /** Goes back to the top, for when another contract is loaded. */
  reset(): void
}

export function createModuleView(): ModuleView {
  const output = createOutput(byId('output'))
  const copy = byId<HTMLButtonElement>('copy')
  const save = byId<HTMLButtonElement>('download')
  let current: Outcome['module']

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
      byId('output-name').textContent = `${module.name}.ts`
      const count = problems.length > 0 ? counted(problems.length, 'problem') : 'no problems'
      byId('status').textContent = `${counted(output.state.doc.lines - 1, 'line')}, ${count}`
    },
    reset: () => output.scrollDOM.scrollTo(0, 0),
  }
}
