import { cpSync, existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { root } from '../../scripts/workspace.ts'
import { run, tempFolder } from '../packing.ts'
import { createConsumer, packages, peers } from './consumer.ts'

const timeout = 900_000
let repository

// A repository of the files as they are now, so that uncommitted changes are tested too.
beforeAll(async () => {
  const folder = tempFolder()
  const files = await run(root, ['git', 'ls-files', '-z', '-co', '--exclude-standard'])
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file))
  }
  const git = ['git', '-c', 'user.name=apiq', '-c', 'user.email=apiq@localhost']
  for (const step of ['init', 'add .', 'commit -m apiq']) {
    await run(folder, [...git, ...step.split(' ')])
  }
  repository = `git+${pathToFileURL(folder)}`
  return () => rmSync(folder, { recursive: true })
})

const newApp = () => {
  const app = createConsumer()
  onTestFinished(app.remove)
  return app
}

it.each([
  ['apiq', ''],
  ['@apiq/core', '@apiq/core@'],
])('gives npm a working client as %s', { timeout }, async (core, prefix) => {
  const app = newApp()
  await app.run('npm', 'install', prefix + repository)
  expect(await app.expectBulk({ core, also: [] })).toBe(24)
})

it('gives pnpm each package by its path', { timeout }, async () => {
  const app = newApp()
  const wanted = packages.flatMap(({ manifest, path }) => [
    `--allow-build=${manifest.name}@${repository}`,
    `${repository}#path:${path}`,
  ])
  await app.run('pnpm', 'add', ...wanted, ...peers)
  expect(await app.expectBulk({})).toBe(24)
})
