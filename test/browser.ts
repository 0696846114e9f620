import { build, type BuildOptions } from 'esbuild'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { launchBrowser } from './chromium.ts'

export { chromiumPath, launchBrowser } from './chromium.ts'

/**
 * Keeps a browser for a suite, and bundles `contents` for it. Gives the function that opens a
 * profile until the test ends. Every page of that profile runs the bundle first.
 */
export function browserWith(contents: string, resolveDir: string, options: BuildOptions = {}) {
  let browser: Browser, script: string
  beforeAll(async () => {
    const bundle = await build({
      ...options,
      stdin: { contents, resolveDir },
      bundle: true,
      write: false,
    })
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
