import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { appFilesOf, codeBlocksOf } from '../../../scripts/code-blocks.ts'
import { packPackages, run, tempFolder } from '../../../test/packing.ts'
import { serveApp } from '../../../test/quasar.ts'

const GUIDE_API = 'http://127.0.0.1:4000'
const pathOf = (page: string) => `docs/guide/${page}.md`

/** The page's one code block in `language` that has `text` in it. */
export function blockOf(page: string, language: string, text: string): string {
  const found = codeBlocksOf(pathOf(page)).filter(
    (block) => block.language === language && block.code.includes(text),
  )
  if (found.length !== 1) throw new Error(`${page} has ${found.length} blocks with "${text}"`)
  return found[0]!.code
}

export const filesOf = (page: string) => appFilesOf(pathOf(page), 'guide')

/** Creates the tutorial's app with the tutorial's own commands, for an API at `apiUrl`. */
export async function createTutorialApp(apiUrl: string) {
  const packed = await packPackages()
  const tarballs = dirname(packed.specs['@apiq/core']!.replace('file:', ''))
  const parent = tempFolder()
  const commands = blockOf('tutorial', 'sh', 'npm init').replace('/path/to/apiq/tarballs', tarballs)
  // Quasar installs with the package manager that this names, and a reader's shell names none.
  const env = { npm_config_user_agent: undefined }
  await run(parent, ['sh', '-ec', commands], env).finally(packed.remove)

  const folder = join(parent, 'my-app')
  const app = {
    folder,
    read: (path: string) => readFileSync(join(folder, path), 'utf8'),
    write: (path: string, text: string) =>
      writeFileSync(join(folder, path), text.replaceAll(GUIDE_API, apiUrl)),
    edit(path: string, from: string | RegExp, to: string): void {
      const text = app.read(path)
      if (text.replace(from, '') === text) throw new Error(`${path} has no ${from}`)
      app.write(path, text.replace(from, to))
    },
    boot: (...names: string[]) =>
      app.edit('quasar.config.ts', /boot: \[[^\]]*\]/, `boot: ${JSON.stringify(names)}`),
    run: (command: string) => run(folder, ['sh', '-ec', command]),
    dev: () => serveApp(folder, 'dev'),
    remove: () => rmSync(parent, { recursive: true, maxRetries: 5 }),
  }

  const [before, after] = blockOf('tutorial', 'diff', 'connect-src').split('\n')
  app.edit('index.html', before!.slice(2), after!.slice(2))
  app.edit('quasar.config.ts', 'open: true', 'open: false')
  return app
}
