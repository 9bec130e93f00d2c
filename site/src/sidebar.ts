import MarkdownIt from 'markdown-it'
import type { DefaultTheme } from 'vitepress'
import { pageOf, targetOf } from './routes.ts'

/** Makes the sidebar from the text of docs/README.md: a group for each `##` heading, and an entry for the first link of each list item. */
export function sidebarOf(home: string): DefaultTheme.SidebarItem[] {
  const groups: { text: string; items: DefaultTheme.SidebarItem[] }[] = []
  const parser = new MarkdownIt({ html: true })
  const tokens = parser.parse(home, {})
  tokens.forEach(({ content, children }, at) => {
    if (!children) return
    if (tokens[at - 1]?.tag === 'h2') groups.push({ text: content, items: [] })
    if (tokens[at - 2]?.type !== 'list_item_open') return

    const open = children.findIndex(({ type }) => type === 'link_open')
    const close = children.findIndex(({ type }) => type === 'link_close')
    const target = open >= 0 && targetOf(children[open]!.attrGet('href')!, 'docs/README.md')
    if (!target) return
    // The theme shows an entry's text as HTML.
    const text = parser.renderer.renderInline(children.slice(open + 1, close), parser.options, {})
    groups.at(-1)?.items.push({ text, link: `/${pageOf(target.path).replace(/\.md$/, '')}${target.anchor}` })
  })
  return groups.filter(({ items }) => items.length > 0)
}
