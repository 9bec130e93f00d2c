import { expect, test } from 'vitest'
import { fixtureText } from '../tests/support/project/paths.ts'
import { mergeTsconfig, setUp } from './support/docs.ts'
import { installedProject } from './support/project.ts'

const TOOLS = [
  '@sveltejs/kit',
  '@sveltejs/vite-plugin-svelte',
  'svelte',
  'svelte-check',
  'typescript',
  'vite',
]

test('SvelteKit checks and builds a server load and a component that import an ABI', async () => {
  const { files, commands } = setUp('SvelteKit')
  const base = {
    extends: './.svelte-kit/tsconfig.json',
    compilerOptions: {
      strict: true,
      skipLibCheck: true,
      resolveJsonModule: true,
      moduleResolution: 'bundler',
    },
  }
  const project = await installedProject(TOOLS, {
    ...files,
    'package.json': '{"name":"app","type":"module"}',
    'tsconfig.json': mergeTsconfig(base, files['tsconfig.json']),
    'svelte.config.js': 'export default {}',
    'src/app.html': '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
    'src/lib/shop.abi.json': fixtureText('shop'),
    'src/routes/+page.server.ts': `
      import { shop } from '$lib/shop.abi.json'
      export const prerender = true
      export const load = () => ({ action: shop.price([], { id: 7 }) })`,
    'src/routes/+page.svelte': `
      <script lang="ts">
        import { shop_at } from '$lib/shop.abi.json'
        let { data } = $props()
        // @ts-expect-error
        shop_at('shop.test').price([], { item: 7 })
      </script>
      <main>{data.action.account} {shop_at('shop.test').price([], { id: 7 }).account}</main>`,
  })
  await project.run(commands.join(' && '))
  expect(project.read('.svelte-kit/output/prerendered/pages/index.html')).toContain(
    '<main>shop shop.test</main>',
  )
  expect(project.scripts('.svelte-kit/output/client')).toContain('order.place')
})
