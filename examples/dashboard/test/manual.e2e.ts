// Follows docs/guide as a reader does. The tests share one app, and each goes on from the last.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { root } from '../../../scripts/workspace.ts'
import { chromiumPath, launchBrowser } from '../../../test/browser.ts'
import { button, openPage } from '../../../test/quasar.ts'
import { freePort, serve } from '../../../test/serving.ts'
import { startApi } from '../server/api.ts'
import { blockOf, createTutorialApp, filesOf } from './tutorial-app.ts'

const PATIENT = { timeout: 30_000 }
const HOME = 'src/pages/IndexPage.vue'

const shows = (page: Page, text: string | RegExp) =>
  expect.poll(() => page.locator('main').innerText(), PATIENT).toMatch(text)

it('serves the API by itself', async () => {
  const command = [process.execPath, 'examples/dashboard/server/standalone.ts']
  const url = await serve(root, command, `${await freePort()}`)
  expect(await (await fetch(`${url}/products`)).json()).toMatchObject({ total: 56 })
})

describe.skipIf(!chromiumPath)('the guide', () => {
  let api: Awaited<ReturnType<typeof startApi>>
  let app: Awaited<ReturnType<typeof createTutorialApp>>
  let browser: Browser
  beforeAll(async () => {
    api = await startApi()
    app = await createTutorialApp(api.url)
    browser = await launchBrowser()
  })
  afterAll(async () => {
    await browser?.close()
    api?.close()
    app?.remove()
  })

  const save = (files: [string, string][]) => files.forEach((file) => app.write(...file))
  const open = async (url: string) => (await openPage(browser, url)).page

  /** Puts components on the home page, as the end of the tutorial does with ProductList. */
  async function show(...names: string[]) {
    const [, home] = filesOf('tutorial').findLast(([path]) => path === HOME)!
    const forEach = (part: string) => names.map((name) => part.replaceAll('ProductList', name))
    app.write(
      HOME,
      home.replace(/^import .*\n|<ProductList \/>/gm, (part) => forEach(part).join('')),
    )
    return open(await app.dev())
  }

  it('makes a call with this.$api', async () => {
    save(filesOf('tutorial').slice(0, 2))
    app.boot('api')
    await app.run('npm run typecheck')
    await shows(await open(await app.dev()), '56 products')
  })

  it('loads a bulk under the cap, with a spinner that stays on through a retry', async () => {
    save(filesOf('tutorial').slice(0, -1))
    app.boot('api', 'store')
    await app.run('npm run typecheck')
    const page = await open(await app.dev())
    await shows(page, /Revenue: \d+\s+Orders: \d+\s+Visitors: \d+\s+Latency: \d+\s+Payouts: \d+/)
    await page.locator('.q-spinner').waitFor({ state: 'detached' })

    await page.evaluate(() => {
      const seen: boolean[] = []
      new MutationObserver(() => {
        const isOn = !!document.querySelector('.q-spinner')
        if (isOn !== (seen.at(-1) ?? false)) seen.push(isOn)
      }).observe(document.body, { childList: true, subtree: true })
      Object.assign(window, { seen })
    })
    Object.assign(api.stats, { paths: [], peak: 0 })
    await button(page, 'Reload').click()
    await expect.poll(() => page.evaluate('seen.length'), PATIENT).toBeGreaterThan(1)
    expect(api.stats.paths.filter((path) => path === '/money/payouts')).toHaveLength(2)
    expect(api.stats.peak).toBeLessThanOrEqual(3)
    expect(await page.evaluate('seen')).toEqual([true, false])
  })

  it('type-checks the files of every page', async () => {
    const pages = ['sign-in', 'live-data', 'forms-and-lists', 'dashboard', 'tutorial']
    save(pages.flatMap(filesOf))
    app.boot('api', 'store', 'session', 'guard')
    await app.run('npm run typecheck')
  })

  it('signs in, refreshes a token, and keeps guests out of a private route', async () => {
    const second = /\{ path: 'second', /
    const signIn = "{ path: 'sign-in', component: () => import('@/pages/IndexPage.vue') }"
    app.edit('src/router/routes.ts', second, `${signIn}, $& meta: { private: true }, `)
    const page = await show('UserAccount')
    await button(page, 'Sign in').waitFor()
    await page.goto(`${page.url()}second`)
    await page.waitForURL(/sign-in$/)

    await page.getByLabel('Password').fill('demo')
    await button(page, 'Sign in').click()
    await shows(page, 'Hello, Ada. You have 56 products.')

    api.admin.sessions.expireTokens()
    api.stats.paths = []
    await button(page, 'Reload').click()
    await expect
      .poll(() => api.stats.paths, PATIENT)
      .toEqual(['/admin/products', '/admin/refresh', '/admin/products'])
    await button(page, 'Sign out').click()
    await button(page, 'Sign in').waitFor()
  })

  it('refreshes a live list after a delete, in another window too', async () => {
    const page = await show('ProductList', 'ProductFeed')
    const other = await open(page.url())
    await shows(other, /56 products.*The feed is open/s)
    await button(page, 'Delete').first().click()
    await shows(page, '55 products')
    await shows(other, '55 products')
  })

  it("shows a form's errors, its new row in the table, and undoes a failed delete", async () => {
    const page = await show('ProductForm', 'ProductTable', 'ReviewList')
    await button(page, 'Add').click()
    await shows(page, 'Must be above zero')
    await page.getByLabel('Name', { exact: true }).fill('Cedar stool')
    await page.getByLabel('Price', { exact: true }).fill('89')
    await button(page, 'Add').click()
    await page.getByRole('cell', { name: 'Cedar stool' }).waitFor()

    const review = page.getByText('Oak desk: better than the photos')
    await review.waitFor()
    const gone = review.waitFor({ state: 'detached' })
    await page.route('**/reviews/1', (route) => gone.then(() => route.abort()))
    await button(page, 'Delete').first().click()
    await gone
    await review.waitFor()
  })

  it('loads every tile of a dashboard from a flaky server', async () => {
    await shows(await show('SalesDashboard'), /^\s*(?:[a-z]+\s+\d+\s*){8}$/)
  })

  it('gets through the rate limit', async () => {
    save(filesOf('rate-limits'))
    expect(await app.run('node orders.mjs')).toMatch(/^200 orders in \d+ requests/)
  })

  it('resumes a long load that was killed', async () => {
    save(filesOf('long-loads'))
    const [install, load] = blockOf('long-loads', 'sh', 'npm install').split('\n')
    await app.run(install!)
    const saved = () =>
      existsSync(join(app.folder, 'orders.jsonl')) ? app.read('orders.jsonl').match(/.+/g) : []

    const first = spawn(process.execPath, ['load.mjs'], { cwd: app.folder, stdio: 'ignore' })
    const exited = once(first, 'exit')
    await expect.poll(() => saved()?.length, PATIENT).toBeGreaterThan(20)
    first.kill('SIGKILL')
    await exited

    expect(await app.run(load!)).toMatch(/^Saved (?!500)\d+ orders/)
    expect(new Set(saved()).size).toBe(500)
    expect(await app.run(load!)).toBe('Saved 0 orders\n')
  })
})
