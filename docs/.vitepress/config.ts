import { slug } from 'github-slugger'
import { readFileSync } from 'node:fs'
import { defineConfig, type DefaultTheme } from 'vitepress'

/** A page's first heading, so that the sidebar cannot differ from it. */
function titleOf(page: string): string {
  const text = readFileSync(new URL(`../${page}.md`, import.meta.url), 'utf8')
  return /^# (.+)/.exec(text)![1]!.replaceAll('`', '')
}

const group = (text: string, folder: string, pages: string[]): DefaultTheme.SidebarItem => ({
  text,
  collapsed: folder !== 'guide/',
  items: pages.map((page) => ({ text: titleOf(folder + page), link: `/${folder}${page}` })),
})

/** The default theme cuts code off at about 76 characters. .prettierrc wraps the examples at 86. */
const ROOM_FOR_CODE = `
  html:root { --vp-layout-max-width: 1600px; --vp-code-font-size: 13px }
  #app .VPDoc .content-container { max-width: 860px }
  #app .vp-doc pre code { white-space: pre-wrap }
`

export default defineConfig({
  title: 'apiq',
  description: 'A request manager on axios and p-queue',
  head: [['style', {}, ROOM_FOR_CODE]],
  markdown: {
    // GitHub's anchors, so that a link to a heading works both here and in plain Markdown.
    anchor: { slugify: slug },
    // The default dark theme's comments are hard to read, and the examples explain much in them.
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
  },
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    nav: [
      { text: 'Guide', link: '/guide/tutorial', activeMatch: '/guide/' },
      { text: 'Reference', link: '/reference/', activeMatch: '/reference/' },
    ],
    sidebar: [
      group('Guide', 'guide/', [
        'tutorial',
        'sign-in',
        'live-data',
        'forms-and-lists',
        'dashboard',
        'rate-limits',
        'long-loads',
        'adopting',
        'testing',
      ]),
      group('Reference: core', 'reference/', [
        'index',
        'installing',
        'client',
        'requests',
        'responses',
        'errors',
        'bulk',
        'retries',
        'limits',
        'server-limits',
        'shared-limits',
        'state',
        'events',
        'invalidation',
        'streams',
        'axios-instance',
        'bridges',
      ]),
      group('Reference: middleware', 'reference/', [
        'middleware',
        'session',
        'own-tokens',
        'caching',
        'batches-and-pages',
        'writing-middleware',
      ]),
      group('Reference: Vue and Quasar', 'reference/', [
        'vue',
        'live-reads',
        'forms-and-lists',
        'query-libraries',
        'quasar',
        'server-rendering',
      ]),
      group('Reference: Node and tools', 'reference/', [
        'node',
        'resumable-bulk',
        'runtimes',
        'test-tools',
      ]),
      group('The project', '', [
        'comparison',
        'benchmarks',
        'upgrading',
        'migrating',
        'architecture',
      ]),
    ],
  },
})
