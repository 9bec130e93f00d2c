import { AbiError, checkSize, decodeText, parseAbi } from '@abi2ts/core'
import { byId, element } from './dom.ts'
import type { Problem } from './worker/findings.ts'

/** Makes a button open the browser's file dialog. */
export function pickFile(button: HTMLElement, onFile: (file: File) => void): void {
  const picker = element('input', { type: 'file', hidden: true })
  button.after(picker)
  button.addEventListener('click', () => picker.click())
  picker.addEventListener('change', () => {
    if (picker.files?.[0]) onFile(picker.files[0])
    picker.value = ''
  })
}

/**
 * When a file is dropped anywhere on the page, calls `onFile` with the file and the node that it was dropped
 * on.
 */
export function acceptDrops(onFile: (file: File, target: Node) => void): void {
  const overlay = byId('drop')
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    overlay.hidden = false
  })
  addEventListener('dragleave', (event) => {
    if (!event.relatedTarget) overlay.hidden = true
  })
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0]
    overlay.hidden = true
    if (!file) return
    event.preventDefault()
    onFile(file, event.target as Node)
  })
}

export async function readFile(
  file: File,
  onText: (name: string, text: string) => void,
  onProblem: (problem: Problem) => void,
): Promise<void> {
  try {
    onText(file.name, await editableText(file))
  } catch (error) {
    if (!(error instanceof AbiError)) throw error
    onProblem({ severity: 'error', message: `${file.name}: ${error.diagnostic.message}` })
  }
}

/**
 * Reads a file as text for the editor. A packed ABI is converted to JSON. Any other binary file throws an
 * `AbiError`.
 */
async function editableText(file: File): Promise<string> {
  checkSize(file.size, file.name)
  const bytes = new Uint8Array(await file.arrayBuffer())
  const text = decodeText(bytes)
  return text.includes('\0') ? JSON.stringify(parseAbi(bytes), null, 2) : text
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/plain' }))
  element('a', { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
