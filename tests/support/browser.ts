import { chromium } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { chromiumPath } from './chromium.ts'

/** A page in headless Chromium, for one test. It can resolve no host but loopback. */
export async function openPage(options = {}) {
  const args = ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']
  const browser = await chromium.launch({ executablePath: chromiumPath, args })
  onTestFinished(() => browser.close())
  const page = await browser.newPage(options)
  page.setDefaultTimeout(60_000)
  return page
}
