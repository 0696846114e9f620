import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { root } from '../../scripts/workspace.ts'
import { packPackages, run } from '../packing.ts'
import { createConsumer, packages, peers } from './consumer.ts'

const tool = (name) => join(root, 'node_modules/.bin', name)
const nodes = { 24: process.execPath }
let specs

beforeAll(async () => {
  const packed = await packPackages()
  specs = packed.specs
  // The oldest Node that the packages claim.
  const oldNode = createConsumer()
  await oldNode.run('npm', 'install', 'node@20.19.0')
  nodes[20] = join(oldNode.folder, 'node_modules/.bin/node')
  return () => [packed, oldNode].forEach(({ remove }) => remove())
})

describe.each(packages.map(({ manifest }) => manifest.name))('the tarball of %s', (name) => {
  const tarball = () => specs[name].replace('file:', '')

  it('is clean for publint', async () => {
    expect(await run(root, [tool('publint'), '--strict', tarball()])).toContain('All good')
  })

  it('is clean for attw', async () => {
    const command = [tool('attw'), '--profile', 'esm-only', tarball()]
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
})
