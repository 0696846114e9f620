import { ApiError } from '../../message/error.ts'
import { buildResponse } from '../../message/response.ts'
import type { ApiFailure, Middleware } from '../../message/types.ts'
import { guard } from '../../platform/guard.ts'
import { expectFunctions } from '../../values/check.ts'
import { oneLine, shorten } from '../../values/text.ts'
import { fieldErrorsOf } from './field-errors.ts'

/** The most of a server's message that goes into `info`. All of it stays in `data`. */
const MAX_LENGTH = 500

const isText = (value: unknown): value is string => typeof value === 'string' && /\S/.test(value)

/** The names under which servers put what is wrong with a form as a whole. */
const WHOLE_FORM = /* @__PURE__ */ new Set(['', 'non_field_errors', '__all__'])

const fieldsMessage = (failure: ApiFailure): string =>
  Object.entries(fieldErrorsOf(failure))
    .map(([field, message]) => (WHOLE_FORM.has(field) ? message : `${field}: ${message}`))
    .join(' ')

/** Reads RFC 9457 problem details, else the names that most APIs use, else the errors of a form's fields. */
const usualMessage = (failure: ApiFailure): string | undefined => {
  const {
    title,
    detail,
    errors,
    message,
    error_description: description,
    error,
  } = Object(failure.data)
  const fields = fieldsMessage(failure)
  // ASP.NET's title says only that some fields are wrong.
  const problem =
    fields && errors && !isText(detail) ? '' : [title, detail].filter(isText).join(': ')
  return [problem, message, description, error?.message, error, fields].find(isText)
}

/**
 * Finds the server's message in the body of an `http` failure. The message becomes `error.reason`,
 * and is added to `info` and `error.message`. It understands problem details, common fields such as
 * `message`, and a form's field errors. For another shape, pass `read`.
 * @example api.use(mapError()) // GET /orders/7 failed: 403 Forbidden: Out of credit
 */
export const mapError = (read: (response: ApiFailure) => unknown = () => {}): Middleware => {
  expectFunctions({ read })
  return async (request, next) => {
    const response = await next(request)
    if (response.success || response.error.kind !== 'http') return response
    // An error body of an unforeseen shape must not hide the failure itself.
    const own = guard(read, response)
    const text = isText(own) ? own : usualMessage(response)
    if (!text) return response
    const reason = oneLine(shorten(text, MAX_LENGTH)).trim()
    const ending = `: ${reason}`
    // A child's `mapError` may have added it already.
    if (response.info.endsWith(ending)) return response
    const { status, data } = response
    const details = { cause: response.error.cause, reason, status, data }
    const error = new ApiError('http', response.info + ending, details)
    return buildResponse(request, error, response)
  }
}
