import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { projectsIn } from '../../scripts/workspace.ts'
import { run, tempFolder } from '../packing.ts'

export const packages = projectsIn('packages')

/** What can be imported from the packages, beside core. */
export const entries = packages
  .filter(({ manifest }) => manifest.name !== '@apiq/core')
  .flatMap(({ manifest: { name, exports = {} } }) =>
    Object.keys(exports).flatMap((path) => (path.endsWith('.json') ? [] : name + path.slice(1))),
  )

/** The peers that an app brings itself. */
export const peers = ['vue@3', 'pinia', 'ioredis']

/** An app outside the repository, with nothing installed. */
export function createConsumer() {
  const folder = tempFolder()
  cpSync(join(import.meta.dirname, 'app'), folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  return {
    folder,
    run: (...command: string[]) => run(folder, command),
    remove: () => rmSync(folder, { recursive: true }),

    /** Runs a bulk call, and gives the major version of the Node that ran it. */
    async expectBulk({
      node = process.execPath,
      how = 'import',
      core = '@apiq/core',
      also = entries,
    }) {
      const report = JSON.parse(await run(folder, [node, 'bulk.cjs', how, core, ...also]))
      expect(report).toMatchObject({ paths: ['/a', '/b'], oneCopy: true, loaded: also })
      return report.node
    },
  }
}
