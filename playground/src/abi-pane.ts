import type { EditorView } from '@codemirror/view'
import { byId } from './dom.ts'

export interface AbiPane {
  /** Moves the pane into the view whose panel has this id. */
  moveTo(panel: string): void
  /** Shows the pane in the Try view, where it is hidden at first. */
  unfold(): void
  /** Scrolls back to the top. Call it when another contract is loaded. */
  reset(): void
}

/**
 * The page has one editor for the ABI, and all three views show it. It is moved in the DOM rather than placed
 * by CSS, so that screen readers and the Tab key meet it in the order in which it appears.
 */
export function createAbiPane({ scrollDOM }: EditorView): AbiPane {
  const pane = byId('abi')
  const toggle = byId<HTMLInputElement>('show-abi')
  toggle.role = 'switch'
  let panel = 'module'
  // An element that is moved or hidden forgets how far it was scrolled.
  let scrollTop = 0

  function place(): void {
    const slot = byId(panel).querySelector('.slot')!
    if (!slot.contains(pane)) slot.append(pane)
    pane.hidden = panel === 'try' && !toggle.checked
    byId('input-title').textContent = panel === 'compare' ? 'New ABI' : 'ABI'
    scrollDOM.scrollTop = scrollTop
  }

  scrollDOM.addEventListener('scroll', () => {
    if (pane.offsetParent) scrollTop = scrollDOM.scrollTop
  })
  toggle.addEventListener('change', place)
  return {
    moveTo(next) {
      panel = next
      place()
    },
    unfold() {
      toggle.checked = true
      place()
    },
    reset() {
      scrollTop = 0
      scrollDOM.scrollTo(0, 0)
    },
  }
}
