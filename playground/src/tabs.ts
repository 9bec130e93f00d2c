import { useArrowKeys } from './arrow-keys.ts'
import { byId } from './dom.ts'

/** Makes each tab show its panel when it gets the focus. `onSelect` is then called with the panel's id. */
export function createTabs(list: HTMLElement, onSelect: (panel: string) => void): void {
  const tabs = [...list.querySelectorAll('button')]
  const panelOf = (tab: HTMLElement): string => tab.getAttribute('aria-controls')!
  useArrowKeys(list)
  for (const tab of tabs) {
    // Safari does not focus a button that is clicked.
    tab.addEventListener('click', () => tab.focus())
    tab.addEventListener('focus', () => {
      if (tab.ariaSelected === 'true') return
      for (const other of tabs) {
        other.ariaSelected = String(other === tab)
        byId(panelOf(other)).hidden = other !== tab
      }
      onSelect(panelOf(tab))
    })
  }
}
