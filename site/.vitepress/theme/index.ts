import { useData } from 'vitepress'
import DefaultTheme from 'vitepress/theme-without-fonts'
import { h, type VNode } from 'vue'
import './style.css'

/** The manual's page about the playground cannot link to it, because as plain Markdown it has no address to give. */
function PlaygroundLink(): VNode | null {
  if (useData().page.value.relativePath !== 'reference/playground.md') return null
  return h(
    'a',
    { class: 'open-playground', href: '/playground/index.html', target: '_self' },
    'Open the playground',
  )
}

export default {
  extends: DefaultTheme,
  Layout: (): VNode => h(DefaultTheme.Layout, null, { 'doc-before': () => h(PlaygroundLink) }),
}
