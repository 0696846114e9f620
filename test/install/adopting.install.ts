import { readFileSync } from 'node:fs'
import { beforeAll, expect, it } from 'vitest'
import { installedApp } from './installed-app.ts'

const app = installedApp('adopting')

beforeAll(async () => {
  // The app's tests are TypeScript, so that one text is both run and checked against the tarballs.
  app.write('test/server.ts', readFileSync(new URL('../server.ts', import.meta.url), 'utf8'))
  await app.bin('openapi-ts')
  await app.bin('orval')
})

it('type-checks the recipes of the docs with generated clients and query libraries', () =>
  app.bin('tsc'))

it('keeps the cap, retries and credentials through each of them', async () => {
  await app.bin(
    'vitest run --testTimeout=60000 --reporter=default --reporter=json --outputFile=report.json',
  )
  const report = JSON.parse(app.read('report.json'))
  expect(report).toMatchObject({ success: true, numPendingTests: 0 })
  expect(report.testResults).toHaveLength(4)
})
