import { describe, expect, test } from 'vitest'
import { deadUrl } from '../tests/support/node/server.ts'
import { setUp, TOKEN_ABI } from './support/docs.ts'
import { installedProject } from './support/project.ts'
import { hasRecentNode, useRecentNode } from './support/recent-node.ts'

const { files, commands, outputs } = setUp('Nuxt')
const ENV = { NUXT_TELEMETRY_DISABLED: '1' }

async function nuxtProject() {
  const project = await installedProject(['nuxt', 'typescript'], {
    ...files,
    'package.json': '{"name":"app","type":"module"}',
    'shared/token.abi.json': TOKEN_ABI,
    'app/app.vue': `
      <script setup lang="ts">
      import { token } from '#shared/token.abi.json'
      </script>
      <template><main>{{ token.unlock([], { id: 7 }).account }}</main></template>`,
  })
  useRecentNode(project)
  return project
}

async function expectAnswers(url) {
  const get = (path) => async () => (await fetch(url + path)).text()
  await expect.poll(async () => JSON.parse(await get('/api/unlock')())).toEqual(JSON.parse(outputs[0]))
  await expect.poll(get('/')).toContain('<main>eosio.token</main>')
}

describe.skipIf(!hasRecentNode)('a page and a server route of Nuxt import an ABI', () => {
  test('in a build, and the route has its types', async () => {
    const project = await nuxtProject()
    await project.run(commands.join(' && '), ENV)
    const url = await deadUrl()
    project.start('node .output/server/index.mjs', { HOST: '127.0.0.1', PORT: new URL(url).port })
    await expectAnswers(url)
    expect(project.scripts('.output/public')).toContain('eosio.token')

    project.write({ 'server/api/wrong.ts': files['server/api/unlock.ts'].replace('id: 7', 'id: true') })
    const { output } = await project.attempt('nuxt prepare >&2 && tsc -p .nuxt/tsconfig.server.json', ENV)
    expect(output.match(/^.*error TS\d+/gm), output).toEqual([expect.stringContaining('server/api/wrong.ts')])
  })

  test('under the dev server', async () => {
    const project = await nuxtProject()
    const url = await deadUrl()
    project.start(`nuxt dev --host 127.0.0.1 --port ${new URL(url).port}`, ENV)
    await expectAnswers(url)
  })
})
