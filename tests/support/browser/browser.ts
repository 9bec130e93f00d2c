import { chromium } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { chromiumPath } from './chromium.ts'

/** Headless Chromium, which can resolve no host but loopback. The caller closes it. */
export function launchBrowser() {
  const args = ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']
  return chromium.launch({ executablePath: chromiumPath, args })
}

/** Opens a page that is closed when the test ends. It gets a browser of its own unless you pass a `shared` one. */
export async function openPage(options = {}, shared = undefined) {
  const browser = shared ?? (await launchBrowser())
  onTestFinished(() => (shared ? page : browser).close())
  const page = await browser.newPage(options)
  page.setDefaultTimeout(60_000)
  return page
}
