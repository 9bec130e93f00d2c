import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { connect } from './index.ts'

const ask = (options, signal) => connect(options, 2 ** 20)('ask', {}, (reply) => reply, signal)
const busy = (status, wait) => ({
  status,
  text: async () => 'slow down',
  headers: new Headers({ 'retry-after': wait }),
})
const fine = () => ({ status: 200, text: async () => '{"ok":true}' })
const never = () => new Promise(() => {})

beforeEach(() => void vi.useFakeTimers({ now: 0 }))
afterEach(() => void vi.useRealTimers())

/** Runs one call against `nodes`, which answer by host name. Gives its outcome, and who was asked when. */
async function run(nodes, options, signal) {
  const asked = []
  const fetch = async (url) => {
    const host = new URL(url).hostname.replace('.test', '')
    asked.push(`${host} ${Date.now()}`)
    return nodes[host]()
  }
  const url = Object.keys(nodes).map((host) => `http://${host}.test`)
  const outcome = ask({ url, fetch, ...options }, signal).catch((error) => error)
  await vi.runAllTimersAsync()
  return { outcome: await outcome, asked }
}

describe('Retry-After', () => {
  test.each([
    [429, '2'],
    [503, '2'],
    [429, new Date(2000).toUTCString()],
  ])('HTTP %i with %j is waited for', async (status, wait) => {
    const a = () => (Date.now() < 2000 ? busy(status, wait) : fine())
    expect(await run({ a })).toEqual({ outcome: { ok: true }, asked: ['a 0', 'a 2000'] })
  })

  test('the other endpoints come first, and use up none of its tries', async () => {
    const a = () => (Date.now() < 4000 ? busy(429, '2') : fine())
    expect((await run({ a, b: fine })).asked).toEqual(['a 0', 'b 0'])
    expect(await run({ a, b: () => Promise.reject(new Error('down')) })).toEqual({
      outcome: { ok: true },
      asked: ['a 0', 'b 0', 'b 200', 'b 600', 'a 2000', 'a 4000'],
    })
  })

  test('30 seconds is the longest wait', async () => {
    const { outcome, asked } = await run({ a: () => busy(429, '31') })
    expect([outcome.kind, asked]).toEqual(['busy', ['a 0']])
    expect(outcome.message).toContain('it asks for a wait of 31 s')
    expect((await run({ a: () => busy(429, '30') })).asked).toEqual(['a 0', 'a 30000', 'a 60000'])
  })

  test.each(['', '0', '-5', 'soon'])('%j leaves the usual pauses', async (wait) => {
    expect((await run({ a: () => busy(503, wait) })).asked).toEqual(['a 0', 'a 200', 'a 600'])
  })

  test('an abort ends the wait, and leaves no timer', async () => {
    const controller = new AbortController()
    setTimeout(() => controller.abort('stop'), 50)
    expect(await run({ a: () => busy(429, '20') }, {}, controller.signal)).toEqual({
      outcome: 'stop',
      asked: ['a 0'],
    })
    expect(Date.now()).toBe(50)
  })
})

test.each(['rpc', 'fetch'])('a %s that aborts the signal at once rejects with its reason', async (option) => {
  for (const then of [never, () => Promise.reject(new Error('late')), async () => ({})]) {
    const controller = new AbortController()
    const call = () => {
      controller.abort('stop')
      return then()
    }
    await expect(ask({ url: 'http://a.test', [option]: call }, controller.signal)).rejects.toBe('stop')
  }
})

test('a fetch that ignores its signal still times out', async () => {
  for (const a of [never, () => ({ status: 200, text: never })])
    expect((await run({ a }, { retries: 0 })).outcome.kind).toBe('timeout')
})
