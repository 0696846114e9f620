import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, inject, it } from 'vitest'
import { WITH_COMMONJS } from '../../scripts/entries.ts'
import { root } from '../../scripts/workspace.ts'
import { run } from '../packing.ts'
import { createConsumer, entries, packages, peers } from './consumer.ts'

const tool = (name) => join(root, 'node_modules/.bin', name)
const nodes = { 24: process.execPath }
const specs = inject('tarballs')

beforeAll(async () => {
  // The oldest Node that the packages claim.
  const oldNode = createConsumer()
  await oldNode.run('npm', 'install', 'node@20.19.0')
  nodes[20] = join(oldNode.folder, 'node_modules/.bin/node')
  return oldNode.remove
})

describe.each(packages.map(({ manifest }) => manifest.name))('the tarball of %s', (name) => {
  const tarball = () => specs[name].replace('file:', '')

  it('is clean for publint', async () => {
    const report = await run(root, [tool('publint'), '--strict', tarball()])
    // Core swaps files by the `browser` field. The condition that publint prefers is also set by
    // test runners, which run axios's Node adapter.
    const findings = report.split('\n').filter((line) => /^\d+\. /.test(line))
    expect(findings.filter((line) => !line.includes('pkg.browser with an object'))).toEqual([])
    expect(report).toMatch(name === '@apiq/core' ? /Suggestions:/ : /All good/)
  })

  it('is clean for attw', async () => {
    const profile = WITH_COMMONJS.has(name) ? 'strict' : 'esm-only'
    const command = [tool('attw'), '--profile', profile, tarball()]
    await expect(run(root, command)).resolves.toContain(name)
  })
})

describe.each(['npm', 'pnpm'])('the tarballs, installed with %s', (packager) => {
  let app
  beforeAll(async () => {
    app = createConsumer()
    await app.run(packager, 'add', ...Object.values(specs), ...peers, '@types/node@20')
    return app.remove
  })

  it.each([
    ['import', 20],
    ['require', 20],
    ['import', 24],
    ['require', 24],
  ])('run a bulk through %s on Node %i', async (how, version) => {
    expect(await app.expectBulk({ how, node: nodes[version] })).toBe(version)
  })

  it.each([
    ['bundler', 'preserve', 'types.ts'],
    ['nodenext', 'nodenext', 'types.ts'],
    ['nodenext', 'nodenext', 'types.cts'],
  ])('have types under %s (module %s, %s)', async (resolution, module, file) => {
    if (file !== 'types.ts') cpSync(join(app.folder, 'types.ts'), join(app.folder, file))
    const flags = `--noEmit --strict --types node --module ${module} --moduleResolution ${resolution}`
    expect(await app.run(tool('tsc'), ...flags.split(' '), file)).toBe('')
  })

  it('have types for every entry point under node10', async () => {
    // The Quasar CLI's own files have a path, and are not for apps to import.
    // The bindings are for Quasar apps, whose tsconfig has `bundler`.
    const imported = entries.filter((name) => !/\/(dist\/|bindings$)/.test(name))
    const lines = imported.map((name, index) => `export * as entry${index} from '${name}'`)
    writeFileSync(join(app.folder, 'entries.ts'), lines.join('\n'))
    const flags = '--noEmit --strict --types node --module commonjs --moduleResolution node10'
    const command = [...flags.split(' '), '--ignoreDeprecations', '6.0', 'types.ts', 'entries.ts']
    expect(await app.run(tool('tsc'), ...command)).toBe('')
  })
})
