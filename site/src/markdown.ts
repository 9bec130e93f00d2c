// Makes VitePress render plain Markdown as GitHub does.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { MarkdownRenderer } from 'vitepress'
import { root } from './paths.mjs'
import { pageOf, targetOf } from './routes.ts'

type Token = ReturnType<MarkdownRenderer['parse']>[number]

/** The links and images among a page's tokens. */
export function linksIn(tokens: Token[]): { token: Token; attribute: string; href: string }[] {
  return tokens
    .flatMap((token) => token.children ?? [])
    .filter(({ type }) => type === 'link_open' || type === 'image')
    .map((token) => {
      const attribute = token.type === 'image' ? 'src' : 'href'
      return { token, attribute, href: token.attrGet(attribute) ?? '' }
    })
}

/** Turns each link to a file of the repository into a link to its page. `sourceOf` gives the file that a page was made from. */
export function linkToPages(md: MarkdownRenderer, sourceOf: (page: string) => string | undefined): void {
  md.core.ruler.push('link-to-pages', ({ tokens, env }) => {
    const source = sourceOf(env.relativePath)
    if (!source) return
    for (const { token, attribute, href } of linksIn(tokens)) {
      const target = targetOf(href, source)
      if (!target || !existsSync(join(root, target.path))) continue
      token.attrSet(attribute, `/${encodeURI(pageOf(target.path))}${target.anchor}`)
    }
  })
}

/** VitePress compiles each page as a Vue template, in which `{{ … }}` would run as code. It protects only code blocks itself. */
export function escapeBraces(md: MarkdownRenderer): void {
  for (const name of ['text', 'code_inline']) {
    const render = md.renderer.rules[name]!
    md.renderer.rules[name] = (...args) => render(...args).replaceAll('{', '&#123;')
  }
}
