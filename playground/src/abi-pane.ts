import type { EditorView } from '@codemirror/view'
import { byId } from './dom.ts'

export interface AbiPane {
  /** Puts the pane in its place in a view. */
  moveTo(panel: string): void
  /** Shows it in Try too, which starts without it. */
  unfold(): void
  /** Goes back to the top, for when another contract is loaded. */
  reset(): void
}

/** The page's ABI has one editor, which each view takes in, so that the order of reading and of focus is the one seen. */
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
