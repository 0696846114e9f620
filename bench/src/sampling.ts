/** How many samples each median is taken from. */
export const ROUNDS = Number(process.env.BENCH_ROUNDS) || 5

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]!

/**
 * The median sample for each contestant. They take turns, and each round starts one further on, so
 * that drift in the machine falls on all alike.
 */
export async function interleave<const Name extends string | number>(
  names: readonly Name[],
  sample: (name: Name) => Promise<number>,
  rounds = ROUNDS,
): Promise<Record<Name, number>> {
  const samples = names.map((): number[] => [])
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const index = (round + turn) % names.length
      samples[index]!.push(await sample(names[index]!))
    }
  }
  return Object.fromEntries(names.map((name, index) => [name, median(samples[index]!)])) as Record<
    Name,
    number
  >
}

/** The CPU time that `work` takes in this process, user and system, in microseconds. */
export async function cpuTime(work: () => Promise<unknown>): Promise<number> {
  globalThis.gc!()
  const before = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(before)
  return user + system
}
