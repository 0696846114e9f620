import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Browser, Page, Route } from 'playwright-core'
import { describe, expect, it, onTestFinished } from 'vitest'
import { tempFolder } from '../../../test/packing.ts'
import { button, hydrated, openPage } from '../../../test/quasar.ts'
import type { startApi } from '../server/api.ts'

export interface Site {
  browser: Browser
  api: Awaited<ReturnType<typeof startApi>>
  /** Serves the app until the test ends, and gives its URL. */
  serve(): Promise<string>
}

const PATIENT = { timeout: 30_000 }

const names = (page: Page) => page.locator('tbody td:first-child').allInnerTexts()
const toasts = (page: Page) => page.locator('.q-notification__message').allInnerTexts()
const inFeed = (page: Page, text: string) => page.locator('[data-feed]').getByText(text)
const reviews = (page: Page) => page.locator('[data-reviews] .ellipsis').allInnerTexts()
const scrollReviews = (page: Page) =>
  page.locator('[data-reviews] .scroll').evaluate((list) => list.scrollTo(0, list.scrollHeight))
/** Chromium itself logs each failed request. */
const unexpected = (problems: string[]) =>
  problems.filter((problem) => !problem.startsWith('Failed to load resource'))

/** The tokens in the page's cookie. */
async function tokensOf(page: Page): Promise<{ access: string; refresh: string }> {
  const cookie = (await page.context().cookies()).find(({ name }) => name === 'apiq-token')!
  const { access, refresh } = JSON.parse(decodeURIComponent(cookie.value))
  return { access, refresh }
}

async function signIn(page: Page, name: string, password = 'demo') {
  await hydrated(page)
  await page.getByLabel('Name').fill(name)
  await page.getByLabel('Password').fill(password)
  await button(page, 'Sign in').click()
}

async function addProduct(page: Page, name: string, price: string) {
  await page.getByLabel('Name', { exact: true }).fill(name)
  await page.getByLabel('Price', { exact: true }).fill(price)
  await button(page, 'Add').click()
}

/** The second page's tests. They run from dashboard.e2e.ts, to share its builds. */
export function describeAdminPage(mode: 'spa' | 'ssr', site: () => Site) {
  // The modes share a server, so each has a user and products of its own.
  const user = `${mode}-user`
  const requestsFor = (path: string) =>
    site().api.stats.paths.filter((seen) => seen === path).length

  /** The statuses that the API gives to each token. This uses the refresh token up. */
  async function tryTokens({ access, refresh }: { access: string; refresh: string }) {
    const url = `${site().api.url}/admin`
    const read = await fetch(`${url}/products`, { headers: { authorization: `Bearer ${access}` } })
    const body = JSON.stringify({ refresh })
    return [read.status, (await fetch(`${url}/refresh`, { method: 'POST', body })).status]
  }

  async function openSignedIn() {
    const { browser, api, serve } = site()
    const opened = await openPage(browser, `${await serve()}/admin`)
    await signIn(opened.page, user)
    await opened.page.getByText(/^1.10 of/).waitFor()
    await opened.page.getByText('Live', { exact: true }).waitFor()
    await opened.page.locator('[data-reviews] p').first().waitFor()
    api.stats.paths = []
    return opened
  }

  describe('the admin page', () => {
    it('refuses a wrong password, and shows nothing of a user who has signed out', async () => {
      const { page, problems } = await openSignedIn()
      await button(page, 'Sign out').click()
      await page.getByLabel('Password').waitFor()
      expect([await names(page), await page.context().cookies()]).toEqual([[], []])
      await signIn(page, user, 'wrong')
      await expect.poll(() => toasts(page), PATIENT).toEqual(['Wrong name or password'])
      await signIn(page, '<b>another</b>')
      await page.getByText('Signed in as <b>another</b>').waitFor()
      expect(unexpected(problems)).toEqual([])
    })

    it('revokes both tokens at a sign-out', async () => {
      const { page } = await openSignedIn()
      const tokens = await tokensOf(page)
      await Promise.all([page.waitForResponse('**/admin/revoke'), button(page, 'Sign out').click()])
      expect(await tryTokens(tokens)).toEqual([401, 401])
    })

    it('asks for the password again once the API refuses the refresh token', async () => {
      const { page, problems } = await openSignedIn()
      expect(await tryTokens(await tokensOf(page))).toEqual([200, 200])
      await button(page, 'Next page').click()
      await page.getByLabel('Password').waitFor()
      expect([await names(page), await page.context().cookies()]).toEqual([[], []])
      expect(unexpected(problems)).toEqual([])
    })

    it('pages, sorts and searches, and steps back from an emptied page', async () => {
      const { page, problems } = await openSignedIn()
      await page.getByRole('columnheader', { name: 'Name' }).click()
      await expect.poll(async () => (await names(page))[0], PATIENT).toBe('Bamboo bench')
      // Seven of the catalogue and four more, so that one row is on the second page.
      const material = mode === 'spa' ? 'Marble' : 'Walnut'
      for (const thing of 'wxyz') {
        await addProduct(page, `${material} ${thing}`, '5')
        await expect
          .poll(() => page.getByLabel('Price', { exact: true }).inputValue(), PATIENT)
          .toBe('')
      }
      await page.getByPlaceholder('Search').fill(material)
      await page.getByText(/^1.10 of 11/).waitFor()
      await button(page, 'Next page').click()
      await button(page, `Delete ${material} z`).click()
      await page.getByText(/^1.10 of 10/).waitFor()
      await inFeed(page, `${user} deleted ${material} z`).waitFor()
      expect([(await names(page)).length, unexpected(problems)]).toEqual([10, []])
    })

    it('shows a 422 at its fields, and refreshes an expired token for a write', async () => {
      const { page, problems } = await openSignedIn()
      await addProduct(page, 'Oak desk', '-1')
      await page.getByText('That name is taken').waitFor()
      await page.getByText('Must be above zero').waitFor()
      site().api.admin.sessions.expireTokens()
      site().api.stats.paths = []
      await addProduct(page, `Teak ${mode}`, '12')
      await expect.poll(async () => (await names(page))[0], PATIENT).toBe(`Teak ${mode}`)
      expect([requestsFor('/admin/refresh'), await toasts(page), unexpected(problems)]).toEqual([
        1,
        [],
        [],
      ])
    })

    it('shows the field errors of both forms with no toast, and sends only on submit', async () => {
      const { page, problems } = await openSignedIn()
      await addProduct(page, 'Oak desk', '0')
      await page.getByText('That name is taken').waitFor()
      await page.getByText('Must be above zero').waitFor()
      await addProduct(page, 'Pine desk', '0')
      await page.getByText('That name is taken').waitFor({ state: 'detached' })
      await page.getByText('Must be above zero').waitFor()
      expect([requestsFor('/admin/products'), await toasts(page)]).toEqual([2, []])

      await button(page, 'Sign out').click()
      await page.getByLabel('Password').waitFor()
      await signIn(page, ' ')
      await page.getByText('Enter a name').waitFor()
      expect([await toasts(page), unexpected(problems)]).toEqual([[], []])
    })

    it('loads each page of reviews once, as the list scrolls', async () => {
      const { page, problems } = await openSignedIn()
      const queries: string[] = []
      page.on('response', (response) => {
        const { pathname, search } = new URL(response.url())
        if (pathname === '/admin/reviews' && response.ok()) queries.push(search)
      })
      await page.reload()
      const count = async () => (await reviews(page)).length
      await expect.poll(count, PATIENT).toBe(12)
      await scrollReviews(page)
      await expect.poll(count, PATIENT).toBe(24)
      await scrollReviews(page)
      await expect.poll(count, PATIENT).toBeGreaterThan(24)
      await scrollReviews(page)
      // Longer than QInfiniteScroll's debounce, so that a fourth request would have gone out.
      await page.waitForTimeout(500)
      const after = expect.stringMatching(/^\?after=\d+$/)
      expect(queries).toEqual(['', after, after])
      expect(new Set(await reviews(page)).size).toBe(await count())
      expect(unexpected(problems)).toEqual([])
    })

    it('loads a page of reviews that failed offline once the network is back', async () => {
      const { page, problems } = await openSignedIn()
      const count = async () => (await reviews(page)).length
      await page.context().setOffline(true)
      await scrollReviews(page)
      await page.getByRole('button', { name: 'Try again' }).waitFor()
      expect(await count()).toBe(12)
      await page.context().setOffline(false)
      await expect.poll(count, PATIENT).toBe(24)
      await scrollReviews(page)
      await expect.poll(count, PATIENT).toBeGreaterThan(24)
      expect(unexpected(problems)).toEqual([])
    })

    it('takes a deleted review away before the server has heard of it', async () => {
      const { page, problems } = await openSignedIn()
      const [first, ...rest] = await reviews(page)
      const held = new Promise<Route>((hold) => {
        void page.route('**/admin/reviews/*', hold, { times: 1 })
      })
      await button(page, `Delete ${first}`).click()
      const write = await held
      expect(await reviews(page)).toEqual(rest)

      await write.continue()
      await inFeed(page, `${user} deleted a review`).waitFor()
      // The live refresh fills the page up again.
      await expect.poll(() => reviews(page), PATIENT).toEqual([...rest, expect.any(String)])
      expect([await toasts(page), unexpected(problems)]).toEqual([[], []])
    })

    it('puts a review back when its delete fails offline', async () => {
      const { page, problems } = await openSignedIn()
      const before = await reviews(page)
      const counts = await page.locator('[data-reviews]').evaluateHandle((panel) => {
        const counts: number[] = []
        const note = () => counts.push(panel.querySelectorAll('p').length)
        new MutationObserver(note).observe(panel, { subtree: true, childList: true })
        return counts
      })
      await page.context().setOffline(true)
      await button(page, `Delete ${before[1]}`).click()
      await expect.poll(() => toasts(page), PATIENT).toEqual(['Network Error'])
      await expect.poll(() => reviews(page), PATIENT).toEqual(before)
      expect(await counts.jsonValue()).toContain(before.length - 1)
      expect(unexpected(problems)).toEqual([])
    })

    it('uploads for longer than the timeout, and downloads, with expired tokens', async () => {
      const { page, problems } = await openSignedIn()
      site().api.admin.sessions.expireTokens()
      const file = join(tempFolder(), 'photo.raw')
      onTestFinished(() => rmSync(dirname(file), { recursive: true }))
      writeFileSync(file, Buffer.alloc(20e6))
      await page.locator('input[type=file]').setInputFiles(file)
      await page.waitForSelector('.q-uploader__file--uploaded')
      await inFeed(page, `${user} uploaded photo.raw`).waitFor()

      site().api.admin.sessions.expireTokens()
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        button(page, 'Export').click(),
      ])
      expect(download.suggestedFilename()).toBe('prices €.csv')
      expect(readFileSync(await download.path(), 'utf8')).toContain('\nOak desk,P-1001,19,31\n')
      expect([await toasts(page), unexpected(problems)]).toEqual([[], []])
    })

    it('keeps its rows under one toast while offline, and then catches up', async () => {
      const { page, problems } = await openSignedIn()
      const { api } = site()
      const before = await names(page)
      await page.context().setOffline(true)
      api.hangUp()
      api.admin.feed.add(`missed in ${mode}`)
      await button(page, 'Next page').click()
      await button(page, 'Export').click()
      await page.getByText('These rows may be out of date').waitFor()
      await page.getByText('Reconnecting').waitFor()
      expect([await names(page), await toasts(page)]).toEqual([before, ['Network Error']])

      await page.context().setOffline(false)
      await page.getByText(/^11.20 of/).waitFor()
      await inFeed(page, `missed in ${mode}`).waitFor()
      await expect.poll(() => toasts(page), PATIENT).toEqual([])
      expect(await names(page)).not.toEqual(before)
      expect(unexpected(problems)).toEqual([])
    })

    if (mode === 'spa') return
    it('refreshes on the server, renders the rows there, and asks for nothing twice', async () => {
      const { page, problems } = await openSignedIn()
      const url = page.url()
      const expired = await tokensOf(page)
      const fromBrowser: string[] = []
      await page.goto('about:blank')
      page.on('request', (request) => fromBrowser.push(new URL(request.url()).pathname))
      site().api.admin.sessions.expireTokens()
      site().api.stats.paths = []

      const html = await (await page.goto(url))!.text()
      await page.getByText('Live', { exact: true }).waitFor()
      await page.locator('[data-reviews] p').first().waitFor()
      expect(html).toContain(`Signed in as ${user}`)
      expect(html).toContain(`>${(await names(page))[0]}</td>`)
      const renewed = await tokensOf(page)
      expect(renewed.access).not.toBe(expired.access)
      expect(renewed.refresh).not.toBe(expired.refresh)
      for (const token of [expired, renewed].flatMap(Object.values)) {
        expect(html).not.toContain(token)
      }
      // The reviews have no `ssr`, so the browser asks for them.
      const browserOnly = ['/admin/feed', '/admin/reviews']
      expect(fromBrowser.filter((path) => path.startsWith('/admin/')).toSorted()).toEqual(
        browserOnly,
      )
      // The rows get a 401, and are asked for once more with the new token.
      const { paths } = site().api.stats
      expect([...paths.slice(0, 3), ...paths.slice(3).toSorted()]).toEqual([
        '/admin/products',
        '/admin/refresh',
        '/admin/products',
        ...browserOnly,
      ])
      expect(await (await fetch(url)).text()).not.toContain(user)
      // The API takes both, so the HTML was searched for real tokens.
      expect(await tryTokens(renewed)).toEqual([200, 200])
      expect(unexpected(problems)).toEqual([])
    })

    it('hydrates with no mismatch when the refresh is refused on the server', async () => {
      const { page, problems } = await openSignedIn()
      await tryTokens(await tokensOf(page))
      await page.reload()
      await hydrated(page)
      await page.getByLabel('Password').waitFor()
      expect(unexpected(problems)).toEqual([])
    })
  })
}
