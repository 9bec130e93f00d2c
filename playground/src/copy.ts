/** Makes a button copy `text()` to the clipboard. For a moment, its label then says whether that worked. */
export function copyOnClick(button: HTMLElement, text: () => string): void {
  const label = button.textContent
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(text())
      button.textContent = 'Copied'
    } catch {
      button.textContent = 'The browser refused'
    }
    setTimeout(() => button.replaceChildren(label), 1500)
  })
}
