import { AbiError } from '../diagnostics.ts'

const FENCE = /^[ \t]*(?:```|~~~).*/gm

/**
 * Takes the ABI out of a Markdown code block, as users paste it. The lines before it are left blank, so that line
 * numbers in errors stay true. Any other text is returned as it is.
 */
export function unfence(text: string, file: string | undefined): string {
  if (/^\s*[{[/<]/.test(text)) return text
  const [open, close, another] = text.matchAll(FENCE)
  if (!open) return text
  if (another) {
    const message = 'this is Markdown with more than one code block. Save the ABI alone.'
    throw new AbiError('syntax', message, { file })
  }
  const start = open.index + open[0].length
  return text.slice(0, start).replace(/[^\r\n]+/g, '') + text.slice(start, close?.index)
}
