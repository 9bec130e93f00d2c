const SEARCHED_LENGTH = 4000
const MAX_LENGTH = 240

/** The `summary` in a Ricardian contract's front matter, else its `title`, else its first line of prose. */
export function ricardianSummary(contract: string): string | undefined {
  const head = contract.slice(0, SEARCHED_LENGTH)
  const line =
    frontMatter(head, /^ *summary:(.*)/m) ?? frontMatter(head, /^ *title:(.*)/m) ?? firstProse(head)
  // `{{nowrap to}}` stands for the field `to`. Of a block such as `{{#if memo}}`, the text stays.
  const summary = line
    ?.replace(/\{\{(?:[#/][^{}]*|else)\}\}/g, '')
    .replace(/\{\{(?:\w+ )?([\w.]+)\}\}/g, '`$1`')
    .replace(/\s+/g, ' ')
  return summary && summary.length > MAX_LENGTH ? `${summary.slice(0, MAX_LENGTH).trimEnd()}…` : summary
}

function frontMatter(text: string, key: RegExp): string | undefined {
  const value = key.exec(text)?.[1]?.trim() ?? ''
  // A lone `>` or `|` starts a YAML block, whose text is on the lines below.
  return value.replace(/^(["'])(.*)\1$|^[>|][+-]?$/, '$2').trim() || undefined
}

function firstProse(text: string): string | undefined {
  return text
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .find(
      (line) => /[\p{L}\d]/u.test(line) && !/^(?:#|<h\d|(?:spec[_-]version|title|summary|icon):)/.test(line),
    )
}
