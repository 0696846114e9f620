import type { Restraint } from '../policy/quotas/restraint.ts'
import { Gate } from '../queue/gate.ts'

/** Whether a restraint holds a call depends on its `maxDelay`, so each value of that has a gate. */
const gatesOf = new WeakMap<Restraint, Map<number, Gate>>()

export const hasWaiters = (restraint: Restraint, maxDelay: number): boolean =>
  !!gatesOf.get(restraint)?.get(maxDelay)?.hasWaiters

/** Where a call waits for a server's limit. Call `closeQuotaGate` when it no longer does. */
export const openQuotaGate = (restraint: Restraint, maxDelay: number): Gate => {
  const gates = gatesOf.get(restraint) ?? new Map<number, Gate>()
  const siblings = (): Iterable<Gate> => gates.values()
  const reopen = (): void => Gate.changed(siblings())
  const gate =
    gates.get(maxDelay) ??
    new Gate(
      { delay: ({ calls }) => restraint.delay(calls, maxDelay) },
      { reason: 'server', selective: true, siblings },
    )
  gatesOf.set(restraint, gates.set(maxDelay, gate))
  restraint.onChange = reopen
  restraint.waiting++
  return gate
}

export const closeQuotaGate = (restraint: Restraint): void => {
  restraint.waiting--
  if (restraint.waiting === 0) gatesOf.delete(restraint)
}
