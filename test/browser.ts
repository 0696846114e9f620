import { build } from 'esbuild'
import { chromium, type Browser } from 'playwright-core'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { findProgram } from './programs.ts'

/** The browser from the CHROMIUM setting or from PATH. Use it as `describe.skipIf(!chromiumPath)`. */
export const chromiumPath =
  process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome')

/** Starts a headless Chromium that can resolve no name but loopback's. */
export const launchBrowser = () =>
  chromium.launch({
    executablePath: chromiumPath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
    ],
  })

/**
 * Keeps a browser for a suite, and bundles `contents` for it. Gives the function that opens a
 * profile until the test ends. Every page of that profile runs the bundle first.
 */
export function browserWith(contents: string, resolveDir: string) {
  let browser: Browser, script: string
  beforeAll(async () => {
    const bundle = await build({ stdin: { contents, resolveDir }, bundle: true, write: false })
    script = bundle.outputFiles[0]!.text
    browser = await launchBrowser()
  })
  afterAll(() => browser?.close())
  return async () => {
    const context = await browser.newContext()
    onTestFinished(() => context.close())
    await context.addInitScript(script)
    return context
  }
}
