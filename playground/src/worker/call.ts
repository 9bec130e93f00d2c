import { printable } from '@abi2ts/text'

export const AUTHORIZATION = [{ actor: 'alice', permission: 'active' }]

const IDENTIFIER = /^[a-z_$][\w$]*$/i

/** About what the panel has room for. */
const LINE_WIDTH = 48

/** The source of a builder's call. */
export function printCall(builders: string, key: string, data: unknown): string {
  const callee = IDENTIFIER.test(key) ? `${builders}.${key}` : `${builders}[${printString(key)}]`
  const authorization = AUTHORIZATION.map((level) => `{ ${printEntries(level, '').join(', ')} }`)
  return `${callee}(\n  [${authorization.join(', ')}],\n  ${print(data, '  ')},\n)`
}

function print(value: unknown, indent: string, label = ''): string {
  if (typeof value === 'string') return printString(value)
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value)
  const inner = `${indent}  `
  const isArray = Array.isArray(value)
  const parts = isArray ? value.map((item) => print(item, inner)) : printEntries(value, inner)
  const [open, close] = isArray ? '[]' : '{}'
  const line = parts.join(', ')
  if (`${indent}${label}{ ${line} },`.length > LINE_WIDTH || line.includes('\n'))
    return `${open}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${close}`
  return isArray || !line ? open + line + close : `{ ${line} }`
}

function printEntries(value: object, indent: string): string[] {
  return Object.entries(value).map(([key, field]) => {
    const label = `${printKey(key)}: `
    return label + print(field, indent, label)
  })
}

function printKey(key: string): string {
  // Any other spelling of this key sets the prototype.
  if (key === '__proto__') return `[${printString(key)}]`
  return IDENTIFIER.test(key) ? key : printString(key)
}

function printString(text: string): string {
  return `'${printable(text.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n'))}'`
}
