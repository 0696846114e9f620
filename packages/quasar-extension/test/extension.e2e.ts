import { cpSync, globSync, readFileSync } from 'node:fs'
import type { ServerResponse } from 'node:http'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { chromiumPath, launchBrowser } from '../../../test/browser.ts'
import { packPackages } from '../../../test/packing.ts'
import { hydrated, installApp, openPage, type App } from '../../../test/quasar.ts'
import { json, startServer, type Route } from '../../../test/server.ts'

const NEWEST = { quasar: '^2', vue: '^3.5', vuex: '^4', typescript: '~6.0' }
/** The CLIs ask for TypeScript 5.4. The types of a router before 4.4.1 hide `this.$api`. */
const LOWEST = {
  quasar: '2.17.0',
  vue: '3.4.0',
  vuex: '4.0.0',
  typescript: '5.4.2',
  router: '4.4.1',
  pinia: '2.1.0',
}
const CLIS = [
  { cli: '@quasar/app-vite', version: '^3', packager: 'pnpm', router: '^5', pinia: '^4' },
  { cli: '@quasar/app-vite', version: '^2', packager: 'npm', router: '^4', pinia: '^3' },
  { cli: '@quasar/app-webpack', version: '^4', packager: 'npm', router: '^4', pinia: '^3' },
  { cli: '@quasar/app-vite', version: '2.0.0', packager: 'npm', ...LOWEST },
  // Its dev server restarts just after it has started, with or without the extension.
  { cli: '@quasar/app-webpack', version: '4.0.0', packager: 'npm', ...LOWEST, hasDev: false },
].map((setup) => ({ ...NEWEST, hasDev: true, ...setup }))
const EXTENSION = '@apiq/quasar-app-extension-api'
const CORS = { 'access-control-allow-origin': '*' }
const SLOW = 600_000

const fixture = (name: string) => join(import.meta.dirname, 'apps', name)

/** An API that holds `/held` until it is released, and `/whoami` until `visitors` are waiting. */
async function startApi(visitors = 1) {
  const held: ServerResponse[] = []
  const waiting: (() => void)[] = []
  let released = false
  const server = await startServer({
    '/held': (_, response) => (released ? json(response, 1, 200, CORS) : held.push(response)),
    '/whoami': ({ headers }, response) => {
      waiting.push(() => json(response, headers.authorization ?? 'guest'))
      if (waiting.length === visitors) for (const answer of waiting.reverse()) answer()
    },
    '/rows': (_, response) =>
      json(response, { rows: [{ name: '</script>' }], total: 1 }, 200, CORS),
    '/refused': ({ method }, response) =>
      json(response, {}, method === 'OPTIONS' ? 200 : 403, CORS),
    '*': ({ path }, response) => setTimeout(() => json(response, path, 200, CORS), 200),
  })
  const release = () => {
    released = true
    for (const response of held) json(response, 1, 200, CORS)
  }
  return Object.assign(server, { release })
}

/** An API that answers with a call's token, but for `/expired` and `/refresh`, which fail. */
function startSessionApi(refreshStatus = 500) {
  const headers = { ...CORS, 'access-control-allow-headers': 'authorization, content-type' }
  const failWith =
    (status: number): Route =>
    ({ method }, response) =>
      json(response, {}, method === 'OPTIONS' ? 200 : status, headers)
  return startServer({
    '*': (request, response) =>
      json(response, request.headers.authorization ?? 'no token', 200, headers),
    '/expired': failWith(401),
    '/refresh': failWith(refreshStatus),
  })
}

describe.skipIf(!chromiumPath)('the packed extension', () => {
  let browser: Browser
  let packed: Awaited<ReturnType<typeof packPackages>>
  beforeAll(async () => {
    packed = await packPackages()
    browser = await launchBrowser()
  })
  afterAll(async () => {
    packed?.remove()
    await browser?.close()
  })

  // The tests of one CLI share an app, and each goes on where the one before it ended.
  describe.each(CLIS)('on $cli $version', ({ cli, version, packager, hasDev, ...wanted }) => {
    let app: App
    const add = () => app.quasar(`ext add @apiq/api@${packed.specs[EXTENSION]}`)

    beforeAll(async () => {
      const { '@apiq/core': core, '@apiq/vue': vue } = packed.specs
      const { quasar, router, typescript } = wanted
      const dependencies = { '@apiq/core': core, '@apiq/vue': vue, quasar, vue: wanted.vue }
      const manifest = {
        dependencies: { ...dependencies, 'vue-router': router },
        devDependencies: { [cli]: version, typescript },
        browserslist: ['last 2 Chrome versions'],
      }
      app = await installApp([fixture('bare'), fixture('typed')], manifest, packager)
    })
    afterAll(() => app?.remove())

    async function checkBareApp(mode: 'spa' | 'dev') {
      const api = await startApi()
      const { page, problems } = await openPage(browser, `${await app.serve(mode)}/?api=${api.url}`)
      const report = await page.textContent('#report').catch((error) => {
        throw new Error(problems.join('\n'), { cause: error })
      })
      expect(JSON.parse(report!)).toEqual({ isImport: true, last: '/4' })
      expect([api.peak, problems]).toEqual([2, []])
    }

    it(
      'can be added and removed again and again, and leaves nothing',
      { timeout: SLOW },
      async () => {
        const read = (file: string) => readFileSync(join(app.folder, file), 'utf8')
        const snapshot = () => ({
          manifest: JSON.parse(read('package.json')),
          files: globSync(['*.{js,html}', 'src/**/*.*'], { cwd: app.folder }).sort().map(read),
        })
        const before = snapshot()
        await add()
        expect(await app.quasar('ext invoke @apiq/api')).toContain('vueOptionsAPI')
        await app.quasar('ext remove @apiq/api')
        expect(snapshot()).toEqual(before)
        expect(JSON.parse(read('quasar.extensions.json'))).toEqual({})
        await add()
      },
    )

    it('has this.$api in mounted(), with no store', { timeout: SLOW }, async () => {
      await app.quasar('build')
      await checkBareApp('spa')
    })

    it.runIf(hasDev)('has one client on the dev server too', { timeout: SLOW }, () =>
      checkBareApp('dev'),
    )

    it('types this.$api, ssrContext.$api and its options', { timeout: SLOW }, async () => {
      await app.quasar('prepare')
      expect(await app.run(['node_modules/.bin/tsc', '-p', 'tsconfig.check.json'])).toBe('')
    })

    describe('under SSR, with Vuex and Pinia', () => {
      beforeAll(async () => {
        cpSync(fixture('stores'), app.folder, { recursive: true })
        await app.run([packager, 'add', `vuex@${wanted.vuex}`, `pinia@${wanted.pinia}`])
        await app.buildSsr()
      })

      it('keeps the tokens and counters of 50 overlapping requests apart', async () => {
        const users = Array.from({ length: 50 }, (_, index) => (index % 10 ? `user${index}` : ''))
        const api = await startApi(users.length)
        const url = `${await app.serve('ssr')}/?api=${api.url}`
        const pages = await Promise.all(
          users.map(async (user) => (await fetch(url, { headers: { 'x-user': user } })).text()),
        )
        // Its token; its own one open call; the app's cap; and the Pinia store is there.
        expect(pages.map((html) => /id="seen">([^<]*)/.exec(html)?.[1])).toEqual(
          users.map((user) => `${user ? `Bearer ${user}` : 'guest'} 1 2 true`),
        )
        expect(pages.map((html) => [...new Set(html.match(/user\d+/g))].join())).toEqual(users)
        for (const html of pages) {
          expect(html).toContain('id="counts">0 0 0<')
          // The Pinia store is this request's, and not that of whichever request came last.
          expect(html).toContain('id="own">true<')
        }
      })

      it.each(hasDev ? (['ssr', 'dev'] as const) : (['ssr'] as const))(
        'has the bindings and toasts in %s',
        { timeout: SLOW },
        async (mode) => {
          const api = await startApi()
          const url = `${await app.serve(mode)}/bindings?api=${api.url}`
          const { page, problems } = await openPage(browser, url)
          const fetches = () =>
            page.evaluate(
              () =>
                performance
                  .getEntriesByType('resource')
                  .filter(({ name }) => name.includes('/rows')).length,
            )
          await hydrated(page)
          await page.waitForSelector('td')
          const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') }
          await page.locator('input[type=file]').setInputFiles(file)
          expect(await page.textContent('.q-notification__message')).toBe('403 Forbidden')
          expect([await page.textContent('td'), await fetches()]).toEqual([
            '</script>',
            mode === 'ssr' ? 0 : 1,
          ])
          expect(problems).toEqual([expect.stringContaining('status of 403')])
        },
      )

      it('hydrates with no mismatch, then drives both stores and the LoadingBar', async () => {
        const api = await startApi()
        const { page, problems } = await openPage(
          browser,
          `${await app.serve('ssr')}/?api=${api.url}`,
        )
        const read = () => page.locator('#counts, #browser').allInnerTexts()
        await expect.poll(read, { timeout: 30_000 }).toEqual(['3 3 3', 'true true'])
        api.release()
        await expect.poll(read, { timeout: 30_000 }).toEqual(['0 0 0', 'true false'])
        expect(problems).toEqual([])
      })

      describe('and a session in local storage, at the top of a boot file', () => {
        // Who is signed in, and the token that their call to /me had.
        const GUEST = ['nobody', '']
        const ADA = ['Ada', 'Bearer ada-access']
        const PATIENT = { timeout: 30_000 }

        const inHtml = (html: string) =>
          [...html.matchAll(/id="(?:user|me)">([^<]*)/g)].map(([, text]) => text)
        const shows = (page: Page, texts: string[]) =>
          expect.poll(() => page.locator('#user, #me').allInnerTexts(), PATIENT).toEqual(texts)

        async function openSignedIn(refreshStatus?: number) {
          const api = await startSessionApi(refreshStatus)
          const url = `${await app.serve('ssr')}/session?api=${api.url}`
          const { page, problems } = await openPage(browser, url)
          await hydrated(page)
          await shows(page, GUEST)
          await page.getByText('Sign in').click()
          await shows(page, ADA)
          return { api, url, page, problems }
        }

        it('renders for a guest, and keeps a sign-in through a reload', async () => {
          const { page, problems } = await openSignedIn()
          const html = await (await page.reload())!.text()
          expect(inHtml(html)).toEqual(GUEST)
          expect(html).toContain('id="news">no token<')
          await shows(page, ADA)
          expect(problems).toEqual([])
        })

        it('asks again as the user for what the server read as a guest', async () => {
          const { page } = await openSignedIn()
          await page.reload()
          await shows(page, ADA)
          await expect
            .poll(() => page.innerText('#news'), { timeout: 3000 })
            .toBe('Bearer ada-access')
        })

        it('shows another visitor nothing of a sign-in', async () => {
          const { api, url, page } = await openSignedIn()
          await page.reload()
          await shows(page, ADA)
          api.requests.length = 0
          const other = await openPage(browser, url)
          await hydrated(other.page)
          await shows(other.page, GUEST)
          expect(api.requests.map(({ headers }) => headers.authorization)).toEqual([undefined])
          expect(await (await fetch(url)).text()).not.toMatch(/\bada\b/i)
          expect(other.problems).toEqual([])
        })

        it('rejects signIn on the server, names the cure, and signs nobody in', async () => {
          const api = await startSessionApi()
          const url = `${await app.serve('ssr')}/session?api=${api.url}`
          const html = await (await fetch(`${url}&on-server`)).text()
          expect(/id="refusal">([^<]*)/.exec(html)?.[1]).toContain(
            'Sign in from the browser, make a session for each visitor',
          )
          expect([html, await (await fetch(url)).text()].map(inHtml)).toEqual([GUEST, GUEST])
        })

        it.each([
          { status: 503, after: ADA },
          { status: 403, after: GUEST },
        ])('raises no toast for a refresh that gets $status', async ({ status, after }) => {
          const { api, page } = await openSignedIn(status)
          // A sign-out closes toasts, so this keeps each one that was ever shown.
          const toasts = await page.evaluateHandle(() => {
            const texts = new Set<string>()
            new MutationObserver(() => {
              for (const toast of document.querySelectorAll('.q-notification__message')) {
                texts.add(toast.textContent!)
              }
            }).observe(document.body, { subtree: true, childList: true })
            return texts
          })
          await page.getByText('Call with an expired token').click()
          await page.getByText('401 Unauthorized').waitFor()
          await shows(page, after)
          expect(await toasts.evaluate((texts) => [...texts])).toEqual(['401 Unauthorized'])
          const writes = api.requests.filter(({ method }) => method === 'POST')
          expect(writes.map(({ body }) => `${body}`)).toEqual(['{"refresh":"ada-refresh"}'])
        })

        it("leaves tokenStore's code for servers out of the browser's bundle", () => {
          const bundle = globSync(join(app.folder, 'dist/ssr/client/**/*.js'))
            .map((file) => readFileSync(file, 'utf8'))
            .join()
          // The first is tokenStore's warning in a browser's bundle, so it was not shaken out.
          const texts = ['tokenStore has no page here', 'diagnostics_channel']
          expect(texts.filter((text) => bundle.includes(text))).toEqual([texts[0]])
        })
      })
    })
  })
})
