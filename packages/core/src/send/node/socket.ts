import type { AxiosRequestConfig } from 'axios'

// What apiq uses of Node's classes. Core cannot import them.
interface Handle {
  writeQueueSize?: number
  /** The TCP handle under a TLS one. */
  _parent?: Handle
}
interface ClientRequest {
  socket?: { bytesRead: number; _handle?: Handle | null } | null
}
interface Agent {
  addRequest(request: ClientRequest, ...rest: unknown[]): void
}
interface NodeProcess {
  getBuiltinModule?(name: string): { globalAgent: Agent }
}

/** Changes whenever bytes pass. Node's own socket timeout reads the same queue. */
const positionOf = (request: ClientRequest | undefined): string => {
  const { bytesRead, _handle: handle } = request?.socket ?? {}
  return `${bytesRead} ${handle?.writeQueueSize} ${handle?._parent?.writeQueueSize}`
}

/**
 * Calls `onMove` while the socket of a request on axios's http adapter is moving bytes. That
 * adapter's upload progress is no guide: follow-redirects takes the whole body at once, however
 * slow the line. Only an agent is shown the request in time. Returns the function that stops it.
 */
export const watchSocket = (
  wire: AxiosRequestConfig,
  interval: number,
  onMove: () => void,
): (() => void) => {
  const { process } = globalThis as { process?: NodeProcess }
  let request: ClientRequest | undefined
  for (const protocol of ['http', 'https'] as const) {
    const option = `${protocol}Agent` as const
    const agent: Agent | undefined =
      wire[option] ?? process?.getBuiltinModule?.(protocol).globalAgent
    if (!agent) continue
    const watcher: Agent = Object.create(agent)
    const addRequest: Agent['addRequest'] = (added, ...rest) => {
      request = added
      agent.addRequest(added, ...rest)
    }
    watcher.addRequest = addRequest
    wire[option] = watcher
  }

  let position = positionOf(request)
  const timer = setInterval(() => {
    const previous = position
    position = positionOf(request)
    if (position !== previous) onMove()
  }, interval)
  return () => clearInterval(timer)
}
