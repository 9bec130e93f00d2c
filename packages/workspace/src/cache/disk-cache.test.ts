import { normalize } from 'node:path'
import { expect, test, vi } from 'vitest'
import { project } from '#support/project/cli.ts'
import { toPosix } from '../io/files.ts'
import { DiskCache } from './disk-cache.ts'
import { cacheFolder, Slots } from './slots.ts'

function setUp() {
  const { fs } = project()
  const compute = vi.fn(async () => ({ code: 'right' }))
  const ask = ({ build = 'b1', job = 'job', input = 'abi' } = {}) =>
    new DiskCache(new Slots(fs, '/cache', build)).remember(job, Buffer.from(input), compute)
  const entry = () => `/cache/${fs.readdirSync('/cache')[0]}`
  return { fs, compute, ask, entry }
}

test.each([
  [{}, 1],
  [{ build: 'b2' }, 2],
  [{ job: 'other' }, 2],
  [{ input: 'abi2' }, 2],
])('asking again with %j computes %i in all', async (change, calls) => {
  const { compute, ask } = setUp()
  expect([await ask(), await ask(change), compute.mock.calls.length]).toEqual([
    { code: 'right' },
    { code: 'right' },
    calls,
  ])
})

const rewrite = (change) => (fs, path) => fs.writeFileSync(path, change(fs.readFileSync(path, 'utf8')))
const fail = (code) => () => {
  throw Object.assign(new Error(code), { code })
}

test.each(
  Object.entries({
    missing: (fs) => fs.rmSync('/cache', { recursive: true }),
    'cut short': rewrite((text) => text.slice(0, -3)),
    emptied: rewrite(() => ''),
    'changed, yet valid JSON': rewrite((text) => text.replace('right', 'wrong')),
    'a folder': (fs, path) => [fs.rmSync(path), fs.mkdirSync(path)],
    'under a file': (fs) => [fs.rmSync('/cache', { recursive: true }), fs.writeFileSync('/cache', '')],
    unreadable: (fs) => vi.spyOn(fs, 'readFileSync').mockImplementation(fail('EACCES')),
    'read-only': (fs, path) => [
      fs.rmSync(path),
      vi.spyOn(fs, 'writeFileSync').mockImplementation(fail('EROFS')),
    ],
    // Windows has neither owner ids nor modes.
    ...(process.getuid && {
      'open to other users': (fs) => fs.chmodSync('/cache', 0o777),
      "another user's": (fs) => fs.chownSync('/cache', process.getuid() + 1, 0),
      'itself open to other users': (fs, path) => fs.chmodSync(path, 0o666),
      "itself another user's": (fs, path) => fs.chownSync(path, process.getuid() + 1, 0),
    }),
  }),
)('an entry that is %s only costs time', async (_name, spoil) => {
  const { fs, compute, ask, entry } = setUp()
  await ask()
  spoil(fs, entry())
  expect([await ask(), compute.mock.calls.length]).toEqual([{ code: 'right' }, 2])
})

test('stays bounded', async () => {
  const { fs, compute, ask } = setUp()
  compute.mockResolvedValueOnce('x'.repeat(1_100_000))
  await ask()
  expect(fs.readdirSync('/cache')).toEqual([])
  const code = (job) => new Slots(fs, '/cache', 'b1').slot('code', job, Buffer.of())
  for (let i = 0; i < 100; i++) code(`job${i}`).write(() => Buffer.of(i))
  for (let i = 0; i < 1000; i++) await ask({ job: `job${i}` })
  expect(fs.readdirSync('/cache').length).toBeLessThanOrEqual(256)
  expect(code('job99').read(), 'results drive out no code').toEqual(Buffer.of(99))
})

test("lives in the user's folder, or nowhere", () => {
  expect(cacheFolder({ XDG_CACHE_HOME: '/x', HOME: '/home/a' })).toBe(normalize('/x/abi2ts'))
  expect(toPosix(cacheFolder({ XDG_CACHE_HOME: 'relative', HOME: '/home/a' }))).toMatch(
    /^\/home\/a\/.+\/abi2ts$/,
  )
  expect(cacheFolder({ TMPDIR: '/tmp' })).toBeUndefined()
})
