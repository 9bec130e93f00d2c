/** Makes a button copy the text, and say for a moment whether it did. */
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
