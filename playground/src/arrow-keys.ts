/** Makes a container's buttons one stop for Tab, within which the arrow keys, Home and End move. */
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
