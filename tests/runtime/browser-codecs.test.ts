import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import * as runtime from '../../src/runtime.ts'
import { seeded } from '../support/abi/random.ts'
import { openPage } from '../support/browser/browser.ts'
import { chromiumPath } from '../support/browser/chromium.ts'
import { root } from '../support/project/paths.ts'

/** Runs on both sides: each value's hex and what that decodes to, or the error. */
function outcomes(rt, cases) {
  const attempt = (run) => {
    try {
      return String(run())
    } catch (error) {
      return `${error.name}: ${error.message}`
    }
  }
  return cases.map(([type, value]) => {
    const { encodeHex, decode } = rt.createCodec('v', rt[`write${type}`], rt[`read${type}`])
    return [() => encodeHex(value), () => decode(encodeHex(value).toUpperCase()), () => decode(value)].map(
      attempt,
    )
  })
}

test.skipIf(!chromiumPath).each([
  ['with', ''],
  ['without', 'delete Uint8Array.prototype.toHex; delete Uint8Array.prototype.setFromHex'],
])("a browser %s the platform's hex gives what Node.js gives", async (_name, setUp) => {
  const random = seeded(1)
  const cases = [0, 1, 16, 17, 32, 48, 49, 192, 193, 3000].flatMap((size) => {
    const hex = Buffer.from(random.bytes(size)).toString('hex')
    const hexes = ['', '1', '1z', '\u0161\u0161', ' 1', '0x'].flatMap((junk) => [hex + junk, junk + hex])
    const texts = ['ab', 'aé€😀\ufeff'].map((letters) => random.text([...letters], size))
    return [
      ...hexes.flatMap((value) => ['Bytes', 'Checksum256'].map((type) => [type, value])),
      ...[...texts, `${texts[0]}\ud83d`].map((value) => ['String', value]),
    ]
  })
  const entryPoints = [join(root, 'dist/runtime.js')]
  const [script] = buildSync({ entryPoints, bundle: true, globalName: 'rt', write: false }).outputFiles
  const page = await openPage()
  await page.addScriptTag({ content: `${setUp};${script.text}` })
  expect(await page.evaluate(`(${outcomes})(rt, ${JSON.stringify(cases)})`)).toEqual(outcomes(runtime, cases))
})
