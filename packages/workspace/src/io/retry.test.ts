import { resolve } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { project } from '#support/project/cli.ts'
import { applyChange } from '../plan/plan.ts'

afterEach(() => vi.restoreAllMocks())

/** Changes `a.ts` on `platform`, while `call` fails with `code` the first `times` times. */
function change(platform, call, code, times) {
  const app = project({ 'a.ts': 'old' })
  const path = resolve('/app/a.ts')
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform)
  const pauses = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out').mock.calls
  const original = app.fs[call]
  let calls = 0
  app.fs[call] = (...args) => {
    if (calls++ < times) throw Object.assign(new Error(code), { code })
    original(...args)
  }
  try {
    applyChange(
      { fs: app.fs, cwd: resolve('/app'), env: {} },
      { path, wanted: call === 'rmSync' ? undefined : 'new' },
    )
    return [app.files(), pauses.length]
  } catch (error) {
    return [app.files(), pauses.length, error.message]
  }
}

test.each(['EPERM', 'EACCES', 'EBUSY'])('on Windows, a rename that fails with %s is tried again', (code) => {
  expect(change('win32', 'renameSync', code, 3)).toEqual([{ 'a.ts': 'new' }, 3])
})

test('so is a removal', () => {
  expect(change('win32', 'rmSync', 'EBUSY', 2)).toEqual([{}, 2])
})

test.each([
  ['win32', 'EBUSY', 8, 'another program is using it'],
  ['win32', 'EPERM', 8, 'permission denied, or another program is using it'],
  ['win32', 'ENOSPC', 0, 'the disk is full'],
  ['linux', 'EPERM', 0, 'permission denied'],
])('on %s, a lasting %s keeps the old file after %i pauses', (platform, code, pauses, reason) => {
  expect(change(platform, 'renameSync', code, Infinity)).toEqual([
    { 'a.ts': 'old' },
    pauses,
    `a.ts: cannot write it: ${reason}.`,
  ])
})
