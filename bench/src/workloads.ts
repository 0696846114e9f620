/** A list of records whose JSON is about `bytes` long. */
export function recordsOf(bytes: number): object {
  const items: object[] = []
  for (let size = 0; size < bytes; size += JSON.stringify(items.at(-1)).length + 1) {
    const id = items.length
    items.push({ id, name: `revenue of region ${id}`, unit: 'EUR', points: [3, 1, 4, 1, 5, 9, id] })
  }
  return { items }
}

export interface Workload {
  /** Put before each path. It tells workers/json-server.ts how large a reply to give. */
  prefix: string
  body?: object
  /** Requests in one load. A dashboard's worth, so that the figure is not the cost of a full heap. */
  size: number
}

export const workloads = {
  '1 kB GETs': { prefix: '/1kb', size: 500 },
  '100 kB GETs': { prefix: '/100kb', size: 50 },
  '1 kB JSON POSTs': { prefix: '', body: recordsOf(1000), size: 500 },
} satisfies Record<string, Workload>

export type WorkloadName = keyof typeof workloads
