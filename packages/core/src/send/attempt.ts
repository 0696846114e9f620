import type { AxiosAdapter, AxiosError } from 'axios'
import type { Call } from '../call/call.ts'
import type { Stop } from '../call/stop.ts'
import { after } from '../platform/time.ts'
import type { Release } from '../queue/queue.ts'
import { isStream, type NodeStream } from '../request/copy.ts'
import type { ApiRequest } from '../request/request.ts'
import { ApiError, toApiError } from '../response/error.ts'
import {
  accepts,
  adapterError,
  fromAxios,
  headersOf,
  statusError,
  type Reply,
} from '../response/from-axios.ts'
import type { ApiResponse } from '../response/response.ts'
import { axiosConfig } from './axios-config.ts'
import { freshBody } from './body.ts'
import { dispatch } from './dispatch.ts'
import { readHeaders } from './headers.ts'
import { watchStream } from './stream.ts'
import { transport } from './transport.ts'

/**
 * Sends one attempt through axios, in a slot that it releases. Never rejects.
 *
 * The slot is released when the adapter is done, before the response interceptors run, so that
 * they can await other calls. A streamed reply keeps it until the stream ends.
 */
export const sendAttempt = (
  call: Call,
  request: ApiRequest,
  stop: Stop,
  release: Release,
): Promise<ApiResponse> =>
  new Promise((resolve) => {
    const { scope } = call
    const { timeout } = request
    const instance = scope.axios
    const controller = new AbortController()
    const config = Object.assign({}, request)
    let landed = false
    let clearTimer: (() => void) | undefined
    let failStream: ((error: Error) => void) | undefined
    let sent = false
    let reply: Reply | undefined
    let failure: ApiError | undefined

    const land = (): void => {
      clearTimer?.()
      if (landed) return
      landed = true
      release()
    }
    const finish = (outcome: Reply | undefined, error?: ApiError): void => {
      if (error && !landed) {
        failStream?.(error)
        controller.abort(error)
      }
      if (error || !failStream) land()
      resolve(call.stamp(fromAxios(config, outcome, error, !!call.group)))
    }
    const startTimer = (): void => {
      clearTimer?.()
      if (!timeout || landed) return
      clearTimer = after(timeout, () =>
        finish(
          undefined,
          new ApiError('timeout', request.timeoutErrorMessage ?? `timed out after ${timeout} ms`),
        ),
      )
    }

    const adapter: AxiosAdapter = async (prepared) => {
      const real = request.adapter ?? instance.defaults.adapter
      // An interceptor is replaying this config on the instance itself, outside the queue.
      if (sent) return transport(real, prepared)
      if (landed) throw controller.signal.reason
      sent = true
      call.attempts++
      config.headers = prepared.headers as ApiRequest['headers']
      call.emit('start', { attempt: call.attempts })
      try {
        // A listener may have cancelled the call, and an adapter would send it all the same.
        if (landed) throw controller.signal.reason
        reply = await transport(real, prepared)
        if (isStream(reply.data)) {
          ;[reply.data, failStream] = watchStream(reply.data as NodeStream, startTimer, land)
          startTimer()
        }
        return reply
      } catch (error) {
        reply = (error as AxiosError | undefined)?.response
        failure = reply && !accepts(reply) ? statusError(reply, error) : adapterError(error)
        if (failure.kind === 'config') call.attempts--
        throw error
      } finally {
        prepared.timeout = timeout
        if (reply && request.retry) scope.owner.holds.note(request, reply.status, headersOf(reply))
        if (!failStream) land()
      }
    }

    const send = async (): Promise<void> => {
      try {
        const { data } = request
        const body = freshBody(typeof data === 'function' ? await data() : data)
        let headers = readHeaders(request, body)
        if (headers instanceof Promise) headers = await headers
        const result = await dispatch(
          instance,
          axiosConfig(request, body, headers, controller.signal, adapter),
        )
        // An interceptor may return the data alone, or the response of another call.
        const outcome: Reply & { error?: unknown } =
          result?.config && result.headers
            ? result
            : { ...reply!, status: failure ? 200 : reply!.status, data: result }
        if (accepts(outcome)) finish(outcome)
        else
          finish(outcome, outcome.error instanceof ApiError ? outcome.error : statusError(outcome))
      } catch (error) {
        const kind = failure?.kind ?? (sent ? 'middleware' : 'config')
        finish(reply, failure && failure.cause === error ? failure : toApiError(kind, error))
      }
    }

    startTimer()
    call.onClose(stop.on((reason, hard) => hard && finish(undefined, reason)))
    void send()
  })
