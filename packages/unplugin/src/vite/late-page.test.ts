import { expect, test } from 'vitest'
import { LatePage } from './late-page.ts'

test.each([
  ['/ change /@vite/client connect', 1],
  ['/@vite/client change connect', 1],
  ['/base/@vite/client change change connect', 1],
  ['/@vite/client change connect /@vite/client connect', 1],
  ['/@vite/client change connect /@vite/client change connect', 2],
  ['change /@vite/client connect', 0],
  ['/@vite/client connect change /@vite/client connect', 0],
  ['/src/main.js change connect', 0],
])('%s: %i reloads', (steps, count) => {
  const page = new LatePage()
  const sent = []
  for (const step of steps.split(' ')) {
    if (step === 'change') page.changed()
    else if (step === 'connect') page.connected({ send: (message) => sent.push(JSON.parse(message)) })
    else page.requested({ url: step, headers: { accept: step === '/' ? 'text/html,*/*' : '*/*' } })
  }
  expect(sent).toEqual(Array(count).fill({ type: 'full-reload' }))
})
