import { copyFileSync, mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { slug } from 'github-slugger'
import { defineConfig, type Plugin } from 'vitepress'
import { deadAnchors } from '../src/anchors.ts'
import { escapeBraces, linkToPages } from '../src/markdown.ts'
import { writePages } from '../src/pages.ts'
import { root, site, staging } from '../src/paths.mjs'
import { sidebarOf } from '../src/sidebar.ts'

let pages = writePages()
mkdirSync(join(staging, 'public'), { recursive: true })
copyFileSync(join(root, 'playground/src/logo.svg'), join(staging, 'public/logo.svg'))

/** Shows an edit to the manual or an example at once. A change to the sidebar needs a restart. */
const followEdits: Plugin = {
  name: 'follow-edits',
  configureServer({ watcher, config }) {
    const watched = ['docs', 'examples', 'README.md', 'CONTRIBUTING.md'].map((path) => join(root, path))
    const warn = (): void => {
      for (const line of pages.deadLinks) config.logger.warn(line)
    }
    warn()
    watcher.add(watched).on('change', (file) => {
      if (!watched.some((path) => file.startsWith(path))) return
      pages = writePages()
      warn()
    })
  },
}

export default defineConfig({
  title: 'abi2ts',
  description: JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).description,
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  srcDir: staging,
  outDir: join(site, 'dist'),
  cacheDir: join(site, 'node_modules/.cache'),
  vite: { plugins: [followEdits] },

  markdown: {
    anchor: { slugify: (heading) => slug(heading) },
    // This extension would take `{ … }` at the end of a line or a table cell for HTML attributes.
    attrs: { disable: true },
    config(md) {
      linkToPages(md, (page) => pages.sources.get(page))
      escapeBraces(md)
    },
  },

  themeConfig: {
    logo: '/logo.svg',
    // The playground is no page of VitePress. With a target, the router leaves the link to the browser.
    nav: [{ text: 'Playground', link: '/playground/index.html', target: '_self', noIcon: true }],
    sidebar: sidebarOf(readFileSync(join(root, 'docs/README.md'), 'utf8')),
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        // Only the manual is searched, and not the files that it links to.
        _render: (text, env, md) => (env.relativePath.startsWith('repository/') ? '' : md.render(text, env)),
      },
    },
  },

  // `buildEnd` does this check instead, since it can name the file in the repository, and also checks anchors.
  ignoreDeadLinks: true,
  buildEnd({ outDir }) {
    const dead = [...pages.deadLinks, ...deadAnchors(outDir, pages.sources)]
    if (dead.length > 0) throw new Error(`The manual has dead links:\n${dead.join('\n')}`)
  },
})
