/** Writes a count with its noun, such as '1 byte' or '20,000 values'. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}
