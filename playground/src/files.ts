import { checkSize, decodeText, parseAbi } from '@abi2ts/core'
import { byId, element } from './dom.ts'

/** Calls `onFile` with a file that was picked, or dropped anywhere on the page. */
export function acceptFiles(onFile: (file: File) => void): void {
  const picker = byId<HTMLInputElement>('file')
  const overlay = byId('drop')
  byId('open').addEventListener('click', () => picker.click())
  picker.addEventListener('change', () => {
    if (picker.files?.[0]) onFile(picker.files[0])
    picker.value = ''
  })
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
    onFile(file)
  })
}

/** A file as text to edit. A packed ABI becomes JSON; any other binary file throws an `AbiError`. */
export async function editableText(file: File): Promise<string> {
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
