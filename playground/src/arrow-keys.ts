/**
 * Lets the arrow keys, Home and End move between the buttons in a container. The Tab key then stops at only one
 * of them.
 */
export function useArrowKeys(container: HTMLElement): void {
  const buttons = (): HTMLElement[] => [...container.querySelectorAll('button')]
  container.addEventListener('keydown', (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return
    const all = buttons()
    const at = all.indexOf(event.target as HTMLElement)
    const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % all.length, Home: 0, End: -1 }[event.key]
    if (next === undefined) return
    event.preventDefault()
    all.at(next)?.focus()
  })
  container.addEventListener('focusin', ({ target }) => {
    for (const button of buttons()) button.tabIndex = button === target ? 0 : -1
  })
}
