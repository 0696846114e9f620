import { expect, it } from 'vitest'
import { json, startServer } from '../server.ts'
import { installedApp } from './installed-app.ts'

const app = installedApp('testing')

it('passes the example tests of the docs, whose mocks let nothing through', async () => {
  const server = await startServer({ '*': (_, response) => json(response, { name: 'Real' }) })
  await app.bin(
    'vitest run --testTimeout=60000 --reporter=default --reporter=json --outputFile=report.json',
    {
      API_URL: server.url,
    },
  )
  expect(JSON.parse(app.read('report.json'))).toMatchObject({ success: true, numPassedTests: 6 })
  // The one call that shows what MSW cannot see.
  expect(server.requests.map(({ path }) => path)).toEqual(['/users/2'])
})
