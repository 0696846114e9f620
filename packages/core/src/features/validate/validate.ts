import { withChannel } from '../../message/channel.ts'
import { toApiError } from '../../message/error.ts'
import { checkOptions } from '../../message/option-rules.ts'
import { failureResponse } from '../../message/response.ts'
import { parseWith, type Schema } from '../../message/schema.ts'
import type { ApiFailure, ApiResponse, Middleware, RetryOptions } from '../../message/types.ts'
import { policyOf } from '../../retry/retry.ts'
import { check, expectOptions } from '../../values/check.ts'

export interface ValidateOptions {
  /**
   * The part of the reply to check. For the body, the schema's output becomes `data`. Headers stay
   * as they are.
   * @default 'body'
   */
  part?: 'body' | 'headers'
  /**
   * Sends the call again when the check fails, with the attempts, backoff and budget of `retry`.
   * @default false
   * @example retry: ({ error }) => error.cause instanceof NotReady
   */
  retry?: boolean | ((failure: ApiFailure) => boolean)
}

/**
 * Checks each successful reply, and fails the call as `validation` if it does not fit. A function
 * in place of a schema fails the call by returning `false`, or by throwing an error, which becomes
 * `error.cause`. Any other result than `true` or `undefined` replaces the body.
 * @example api.use(validate(z.object({ ok: z.literal(true) })))
 */
export const validate = (schema: Schema, options: ValidateOptions = {}): Middleware => {
  const { part = 'body', retry = false } = expectOptions(options)
  checkOptions({ schema: schema ?? null })
  check('part', part, "'body' or 'headers'", part === 'body' || part === 'headers')
  check(
    'retry',
    retry,
    'a boolean or a function',
    typeof retry === 'boolean' || typeof retry === 'function',
  )

  const inspect = async (response: ApiResponse): Promise<ApiResponse> => {
    const value = part === 'body' ? response.data : response.headers
    let output = await parseWith(schema, value)
    if (!('~standard' in schema)) {
      if (output === false) throw new Error(`the check of the ${part} failed`)
      if (output === true || output === undefined) output = value
    }
    if (part === 'body') response.data = output
    return response
  }

  return async (request, next) => {
    let response = await next(request)
    let attempts = 0
    while (response.success) {
      if (part === 'body' && (response.status === 204 || request.method === 'head')) break
      let failure: ApiFailure
      try {
        return await inspect(response)
      } catch (error) {
        failure = failureResponse(request, toApiError('validation', error), response)
      }
      const wantsRetry = typeof retry === 'function' ? retry(failure) : retry
      if (!wantsRetry) return failure

      // A reply from a cache or a shared request took no attempt of this call, and counts as one.
      attempts = Math.max(attempts + 1, failure.attempts)
      failure.attempts = attempts
      const policy = policyOf(request)
      const when: RetryOptions['when'] = (other, attempt) =>
        other.error === failure.error || policy.when?.(other, attempt)
      // Without `retry` on the call, nothing but this check is to cause one.
      const others = request.retry ? policy : { methods: [], network: false, statuses: [] }
      response = await next(
        withChannel({ ...request, retry: { ...others, when } }, { retryOf: failure }),
      )
      if (response.error === failure.error) return failure
    }
    return response
  }
}
