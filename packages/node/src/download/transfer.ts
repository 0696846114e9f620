import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import {
  ApiError,
  failureResponse,
  type ApiRequest,
  type ApiResponse,
  type Middleware,
} from '@apiq/core'
import { Progress } from '../call/progress.ts'
import { limitOf } from '../reply/read.ts'
import { findHeader } from '../request/headers.ts'
import { diskError, overLimit, type PartialFile } from './partial.ts'
import { continuation, versionOf } from './range.ts'

type Next = Parameters<Middleware>[1]

/** The wait before a resume that follows a fruitless one. It doubles each time. */
const FIRST_DELAY = 250
const MAX_DELAY = 10_000

/**
 * Requests a file until `part` holds all of it. Gives the last response, which is a failure if it
 * gave up.
 */
export const transfer = async (
  request: ApiRequest,
  next: Next,
  part: PartialFile,
  resumes: number,
): Promise<ApiResponse> => {
  let furthest = part.size
  let begun = false
  for (let fruitless = 0; ; fruitless++) {
    const ranged = part.resumable
    let response = await next(requestFor(request, part))
    if (ranged && !(await goesOn(response, part))) {
      if (response.success) bodyOf(response).destroy()
      await part.remove()
      response = await next(requestFor(request, part))
    }
    if (response.success) {
      begun = true
      response = await receive(request, response, part)
    }

    const kind = response.error?.kind
    // Until a body has begun there is nothing to resume, and the call's own `retry` decides.
    if (!begun || (kind !== 'network' && kind !== 'timeout')) return response
    if (part.resumable && part.size > furthest) [furthest, fruitless] = [part.size, 0]
    if (fruitless >= resumes) return response
    const delay = fruitless && Math.min(FIRST_DELAY * 2 ** (fruitless - 1), MAX_DELAY)
    await sleep(delay, undefined, { signal: request.signal })
  }
}

const requestFor = (request: ApiRequest, part: PartialFile): ApiRequest => {
  const headers = { ...request.headers }
  // Many servers cannot give a range of what they compress as they send.
  if (!findHeader(headers, 'accept-encoding')) headers['Accept-Encoding'] = 'identity'
  if (part.resumable) {
    headers.Range = `bytes=${part.size}-`
    headers['If-Range'] = part.version.validator
  }
  return {
    ...request,
    headers,
    // Ranges count the bytes as they are sent.
    decompress: false,
    maxContentLength: -1,
    onDownloadProgress: undefined,
    validateStatus: (status) => status >= 200 && status < 300,
  }
}

/** Whether the answer to a range request is anything but a refusal or the wrong range. */
const goesOn = async ({ status, headers }: ApiResponse, part: PartialFile): Promise<boolean> => {
  if (status !== 206) return status !== 416
  return continuation(headers, part.size, part.version) !== undefined && part.reopen()
}

/** The fetch adapter gives a web stream, and a mock adapter whatever it was told to. */
const bodyOf = ({ data }: ApiResponse): Readable =>
  data instanceof Readable
    ? data
    : Readable.from((data ?? []) as Iterable<unknown>, { objectMode: false })

const onDisk = (cause: unknown): Promise<never> => Promise.reject(diskError(cause))

/** Writes the body of one reply to `part`. The result is a success only if the file is whole. */
const receive = async (
  request: ApiRequest,
  response: ApiResponse,
  part: PartialFile,
): Promise<ApiResponse> => {
  const { status, headers } = response
  const body = bodyOf(response)
  const limit = limitOf(request)
  const fail = (reason: ApiError): ApiResponse =>
    failureResponse(request, reason, { ...response, data: undefined })
  let progress: Progress | undefined

  try {
    const resumed = status === 206
    if (resumed && !part.resumable) {
      return fail(new ApiError('http', 'the server sent a range that was not asked for'))
    }
    const total = resumed
      ? continuation(headers, part.size, part.version)
      : versionOf(headers).total
    if (total! > limit) throw overLimit(limit)
    if (!resumed) await part.restart(versionOf(headers)).catch(onDisk)

    const { onDownloadProgress } = request
    progress = onDownloadProgress && new Progress(onDownloadProgress, 'download', total, part.size)
    for await (const chunk of body) {
      if (part.size + chunk.length > limit) throw overLimit(limit)
      await part.append(chunk).catch(onDisk)
      progress?.add(chunk.length)
    }
    if (total === undefined || part.size === total) return response
    const message = `got ${part.size} of ${total} bytes`
    if (part.size > total) await part.remove()
    return fail(new ApiError('network', message))
  } catch (error) {
    if (error instanceof ApiError) return fail(error)
    return fail(new ApiError('network', (error as Error).message, { cause: error }))
  } finally {
    progress?.flush()
    body.destroy()
  }
}
