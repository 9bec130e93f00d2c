import { element } from '../dom.ts'
import type { Fault } from '../worker/trial.ts'
import type { Draft } from './draft.ts'
import { type Row, renderFields } from './fields.ts'
import type { Form, Path } from './form.ts'
import { pathKey, pathText } from './paths.ts'

export interface DraftEditor {
  show(form: Form, draft: Draft): void
  /** Shows each fault beside its field. Returns the text of the faults whose field is not on the page. */
  showFaults(faults: readonly Fault[]): string[]
  focus(path: Path): void
}

const ROWS_PER_PAGE = 200

const CONTROLS = 'input, textarea, select, button'

/**
 * Manages the form on the page. Typing does not redraw the form. A change of shape, such as adding an item,
 * does redraw it, and the focus and the selection are then restored.
 */
export function createDraftEditor(parent: HTMLElement, onChange: () => void): DraftEditor {
  let shown: { form: Form; draft: Draft }
  let rows = new Map<string, Row>()
  let limit = ROWS_PER_PAGE

  const lines = (): HTMLElement[] => [...parent.querySelectorAll<HTMLElement>('.row')]
  const controlsIn = (node: Element | null | undefined): HTMLElement[] => [
    ...(node?.querySelectorAll<HTMLElement>(CONTROLS) ?? []),
  ]
  const lineOf = (key: string | undefined): HTMLElement | undefined =>
    lines().find((line) => line.dataset.path === key)

  function render(): void {
    const active = document.activeElement as HTMLInputElement
    const line = parent.contains(active) ? active.closest<HTMLElement>('.row') : null
    const position = controlsIn(line).indexOf(active)
    const { selectionStart, selectionEnd } = active

    const rendered = renderFields(shown.form, shown.draft, limit, { onEdit: onChange, onReshape })
    rows = rendered.rows
    parent.replaceChildren(rendered.node)
    if (rendered.isCut)
      parent.append(element('button', { type: 'button', onclick: showMore }, 'Show more fields'))
    if (lines().every(({ hidden }) => hidden))
      parent.append(element('p', { className: 'note' }, 'It has no fields.'))

    const heir = line && (controlsIn(lineOf(line.dataset.path))[position] as HTMLInputElement | undefined)
    heir?.focus({ preventScroll: true })
    if (typeof selectionStart === 'number' && typeof heir?.selectionStart === 'number')
      heir.setSelectionRange(selectionStart, selectionEnd)
  }

  function onReshape(path?: Path): void {
    render()
    if (path) focus(path)
    onChange()
  }

  function showMore(): void {
    const first = lines().length
    limit += ROWS_PER_PAGE
    render()
    lines().slice(first).flatMap(controlsIn)[0]?.focus()
    onChange()
  }

  function focus(path: Path): void {
    const line = lineOf(pathKey(path))
    const isValue = (control: HTMLElement): boolean => !control.matches('.remove')
    const target = controlsIn(line).findLast(isValue) ?? controlsIn(line?.parentElement).find(isValue)
    target?.focus()
  }

  function showFaults(faults: readonly Fault[]): string[] {
    const messages = new Map<Row, string>()
    const elsewhere: string[] = []
    for (const { path, message } of faults) {
      const row = rows.get(pathKey(path))
      if (!row || row.fault.parentElement!.hidden) elsewhere.push(`${pathText(path)}: ${message}`)
      else if (!messages.has(row)) messages.set(row, message)
    }
    for (const row of rows.values()) {
      const { control, fault, isMissing } = row
      if (!isMissing) fault.textContent = messages.get(row) ?? ''
      if (!control) continue
      control.ariaInvalid = fault.textContent ? 'true' : null
      if (fault.textContent) control.setAttribute('aria-describedby', fault.id)
      else control.removeAttribute('aria-describedby')
    }
    return elsewhere
  }

  return {
    show(form, draft) {
      if (form.root !== shown?.form.root) limit = ROWS_PER_PAGE
      shown = { form, draft }
      render()
    },
    showFaults,
    focus,
  }
}
