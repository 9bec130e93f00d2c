import { chromium } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { chromiumPath } from './chromium.ts'

/** Headless Chromium, which can resolve no host but loopback. The caller closes it. */
export function launchBrowser() {
  const args = ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']
  return chromium.launch({ executablePath: chromiumPath, args })
}

/** A page for one test, in `shared` or else in a browser of its own. */
export async function openPage(options = {}, shared = undefined) {
  const browser = shared ?? (await launchBrowser())
  onTestFinished(() => (shared ? page : browser).close())
  const page = await browser.newPage(options)
  page.setDefaultTimeout(60_000)
  return page
}
