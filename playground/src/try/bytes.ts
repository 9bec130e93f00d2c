import { useArrowKeys } from '../arrow-keys.ts'
import { element } from '../dom.ts'
import { counted } from '../words.ts'
import type { Span } from '../worker/trace.ts'
import type { Packed } from '../worker/trial.ts'
import type { Path } from './form.ts'
import { pathKey, pathText } from './paths.ts'

const MAX_SPAN_BYTES = 128

/**
 * Shows packed bytes, grouped by field, and returns the function that draws them. Pointing at a field of the
 * form, or focusing it, highlights its bytes, and the other way round. When the visitor presses some bytes,
 * `onPick` is called with their field's path.
 */
export function createBytes(
  parent: HTMLElement,
  fields: HTMLElement,
  onPick: (path: Path) => void,
): (packed: Packed) => void {
  let source: EventTarget | null = null

  function mark(): void {
    const origin = source instanceof HTMLElement && source.isConnected ? source : document.activeElement
    const key = origin?.closest<HTMLElement>('[data-path]')?.dataset.path
    const isField = fields.contains(origin)
    for (const row of fields.querySelectorAll<HTMLElement>('[data-path]'))
      row.classList.toggle('linked', row.dataset.path === key)
    // For a struct or an array, the bytes of everything inside it are highlighted too.
    for (const span of parent.querySelectorAll<HTMLElement>('[data-path]')) {
      const own = span.dataset.path!
      span.classList.toggle('linked', key !== undefined && (isField ? own.startsWith(key) : own === key))
    }
    if (isField) reveal(parent.querySelector('.linked'))
  }

  /** Scrolls the list of bytes to a span. `scrollIntoView` would also scroll the page away from the field. */
  function reveal(span: HTMLElement | null): void {
    if (!span) return
    const lowest = span.offsetTop + span.offsetHeight - parent.clientHeight
    parent.scrollTop = Math.min(Math.max(parent.scrollTop, lowest), span.offsetTop)
  }

  function follow(target: EventTarget | null): void {
    source = target instanceof HTMLElement ? target.closest('[data-path]') : null
    mark()
  }

  for (const area of [parent, fields]) {
    // This listens to `pointermove` because `pointerover` also fires when the page scrolls under a resting
    // pointer.
    for (const type of ['pointermove', 'focusin']) {
      area.addEventListener(type, ({ target }) => {
        if ((target as HTMLElement).closest('[data-path]') !== source) follow(target)
      })
    }
    for (const type of ['pointerleave', 'focusout']) area.addEventListener(type, () => follow(null))
  }
  useArrowKeys(parent)

  function spanButton(hex: string, { path, start, end }: Span): HTMLElement {
    const shownEnd = Math.min(end, start + MAX_SPAN_BYTES)
    const digits = hex.slice(2 * start, 2 * shownEnd) + (shownEnd < end ? '…' : '')
    const range = end - start > 1 ? `bytes ${start} to ${end - 1}` : `byte ${start}`
    const title = `${pathText(path)}, ${range}`
    const button = element(
      'button',
      { type: 'button', title, ariaLabel: `${title}: ${digits}`, tabIndex: start === 0 ? 0 : -1 },
      element('code', {}, digits),
      element('small', {}, pathText(path.slice(typeof path.at(-1) === 'number' ? -2 : -1))),
    )
    button.dataset.path = pathKey(path)
    button.addEventListener('click', () => onPick(path))
    return button
  }

  return ({ hex, spans }) => {
    const rest = hex.length / 2 - (spans.at(-1)?.end ?? 0)
    parent.replaceChildren(...spans.map((span) => spanButton(hex, span)))
    if (rest > 0) parent.append(element('p', { className: 'note' }, `and ${counted(rest, 'more byte')}`))
    mark()
  }
}
