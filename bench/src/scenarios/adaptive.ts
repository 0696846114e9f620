import { percent, verdict, withLoads } from '../capacity.ts'
import { printTable } from '../report.ts'
import type { Phase, Tally } from '../workers/capacity-server.ts'

const CAPACITIES = [8, 32, 4]
const PHASE_MS = 10_000

/** The cap that each client is given as a phase begins. The adaptive one starts at the default. */
const clients = {
  'knows the capacity': (phase: number) => CAPACITIES[phase],
  adaptiveConcurrency: (phase: number) => (phase ? undefined : 5),
  'fixed at 5': () => 5,
  'fixed at 64': () => 64,
}

const sum = (tallies: Tally[], field: 'served' | 'refused' | 'latency'): number =>
  tallies.reduce((total, tally) => total + tally[field], 0)

async function compare(overflow: Phase['overflow']): Promise<string[][]> {
  const rows = [['client', 'goodput', `use of ${CAPACITIES.join(', ')}`, 'refused', 'mean latency']]
  let best: Tally[] | undefined
  for (const [name, capIn] of Object.entries(clients)) {
    const adaptive = name === 'adaptiveConcurrency'
    const tallies: Tally[] = []
    await withLoads([{ adaptive }], async (play) => {
      for (const [phase, capacity] of CAPACITIES.entries()) {
        tallies.push(await play({ capacity, overflow, ms: PHASE_MS }, capIn(phase)))
      }
    })
    best ??= tallies
    const served = sum(tallies, 'served')
    const goodput = served / sum(best, 'served')
    const refused = 1 - served / (served + sum(tallies, 'refused'))
    rows.push([
      name,
      `${percent(goodput)} ${adaptive ? verdict('at least 85%', goodput >= 0.85) : ''}`,
      tallies.map((tally, phase) => percent(tally.meanInFlight / CAPACITIES[phase]!)).join(', '),
      `${percent(refused)} ${adaptive ? verdict('under 5%', refused < 0.05) : ''}`,
      `${(sum(tallies, 'latency') / served).toFixed(0)} ms`,
    ])
  }
  return rows
}

export async function run(): Promise<void> {
  const title = `A hidden capacity of ${CAPACITIES.join(', ')}, for ${PHASE_MS / 1000} s each`
  printTable(`${title}: the server answers 503 beyond it`, await compare('refuse'))
  printTable(`${title}: the server queues beyond it`, await compare('queue'))
}
