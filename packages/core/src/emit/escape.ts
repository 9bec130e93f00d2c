import { printable, unicodeEscape } from '@abi2ts/text'

// ABI text reaches generated code through these two functions, or as an identifier from names.ts.

/**
 * Backslashes become `\u005c`, because ts-morph's writer loses track of a string that ends in `\\`.
 * `<` is escaped so that a module can sit in a `<script>` element, and `${` because linters take it for a mistake.
 */
export function stringLiteral(text: string): string {
  if (/^[\w .$?[\]/-]*$/.test(text)) return `"${text}"`
  return `"${printable(text.replace(/[\\<]|\$(?=\{)/g, unicodeEscape).replaceAll('"', '\\"'))}"`
}

/**
 * Makes text safe inside a comment. The result is one line, which cannot end the comment, nor carry a tag, pragma or
 * directive for a compiler or bundler. Risky characters become HTML references, which editors show as the characters.
 */
export function commentText(text: string): string {
  return printable(text).replace(/[@<]|(?<=\*)\/|#(?=\s*source|__)/g, (char) => `&#${char.charCodeAt(0)};`)
}
