import { setTimeout as sleep } from 'node:timers/promises'
import { findProgram } from '../../../test/programs.ts'
import { verdict } from '../capacity.ts'
import { urlsOf } from '../contestants.ts'
import { withNginx } from '../nginx.ts'
import { runWorker, withServer } from '../processes.ts'
import { printTable, times } from '../report.ts'
import type { LimiterClient, LimiterResult, LimiterRun } from '../workers/limiter-run.ts'
import type { LimiterName } from '../workers/limiter-server.ts'

const ITEMS = 100
const NAMES: LimiterClient[] = ['apiq', 'ky', 'got', 'axios-retry']
/** The runs mostly wait, so they overlap. Their starts are this far apart, to spare the CPU. */
const STAGGER = 2500

type Result = LimiterResult & { refused: number }

interface Limiter {
  title: string
  headers: boolean
  refusal: number
  /** The least milliseconds in which it accepts all the items. */
  ideal: number
  /** Starts a fresh one for a load. */
  serve(load: (url: string) => Promise<LimiterResult>): Promise<Result>
}

function inExpress(name: LimiterName, limit: number, seconds: number, headers: boolean): Limiter {
  const windowMs = seconds * 1000
  const windows = name === 'token bucket' ? ITEMS / limit : Math.ceil(ITEMS / limit)
  return {
    title: limit ? `${name}, ${limit} in ${seconds} s` : name,
    headers,
    refusal: 429,
    ideal: (windows - 1) * windowMs,
    serve: (load) =>
      withServer(
        'limiter-server',
        async (url) => ({
          ...(await load(url)),
          refused: Number(await (await fetch(`${url}/count`)).text()),
        }),
        { name, limit, windowMs, headers },
      ),
  }
}

const inNginx = (program: string, perSecond: number, burst: number, refusal: number): Limiter => ({
  title: `nginx, ${perSecond} a second, burst ${burst}, ${refusal}`,
  headers: false,
  refusal,
  ideal: ((ITEMS - 1 - burst) / perSecond) * 1000,
  serve: (load) => withNginx(program, { perSecond, burst, refusal }, load),
})

const measure = (name: LimiterClient, limiter: Limiter, clients: number): Promise<Result> =>
  limiter.serve((url) => {
    const shares = Array.from({ length: clients }, (_, client) =>
      urlsOf(url, ITEMS).filter((_, item) => item % clients === client),
    )
    return runWorker('limiter-run', { name, shares, refusal: limiter.refusal } satisfies LimiterRun)
  })

/** A load that gave up on some items has no time to compare. */
const cell = ({ lost, refused, ms }: Result, { ideal }: Limiter): string =>
  `${lost}, ${refused}${lost ? '' : `, ${times(ms / ideal)}`}`

function target({ lost, refused, ms }: Result, { headers, ideal }: Limiter): string {
  if (ideal === Infinity) return verdict('under 45 requests', refused < 45)
  if (headers) return verdict('1.25×', !lost && ms <= 1.25 * ideal)
  return verdict('1.6×, under 40 refused', !lost && ms <= 1.6 * ideal && refused < 40)
}

export async function run(): Promise<void> {
  const nginx = findProgram('nginx')
  // These take longest, so they start first.
  const slow = [
    inExpress('express-rate-limit', 20, 60, true),
    inExpress('express-rate-limit', 60, 60, false),
    inExpress('refuses everything', 0, 60, false),
  ]
  const quick = [
    ...(['express-rate-limit', 'sliding window', 'token bucket'] as const).flatMap((name) =>
      [true, false].map((headers) => inExpress(name, 20, 3, headers)),
    ),
    ...(nginx ? [inNginx(nginx, 10, 20, 503), inNginx(nginx, 10, 0, 429)] : []),
  ]
  const cases = [
    ...[...slow, ...quick].map((limiter) => ({ limiter, clients: 1 })),
    ...quick.map((limiter) => ({ limiter, clients: 2 })),
  ]

  let started = 0
  const rows = cases.map(async ({ limiter, clients }) => {
    const results = await Promise.all(
      NAMES.map((name) => sleep(STAGGER * started++).then(() => measure(name, limiter, clients))),
    )
    return [
      limiter.title,
      limiter.headers ? 'shown' : 'none',
      `${clients}`,
      ...results.map((result) => cell(result, limiter)),
      target(results[0]!, limiter),
    ]
  })
  printTable(`${ITEMS} GETs under a rate limit: lost, refused, time over the ideal`, [
    ['limiter', 'headers', 'clients', ...NAMES, 'apiq'],
    ...(await Promise.all(rows)),
  ])
}
