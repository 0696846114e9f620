import type { ApiFailure, ApiResponse, CallConfig, Middleware } from '@apiq/core'
import { fieldErrorsOf, type FieldErrors } from '@apiq/core/middleware'
import { computed, watch, type MaybeRefOrGetter, type Ref } from 'vue'
import { useApi, type ClientOption } from '../app/context.ts'
import type { ErrorWith, ResponseWith } from '../calls/error-body.ts'
import { isDeepEqual, isRecord } from '../calls/objects.ts'
import { whenDisposed } from '../component/lifecycle.ts'
import { whenUserChanges } from '../component/user-change.ts'
import { RequestState } from '../request/state.ts'
import { readItem } from '../source/read-item.ts'
import {
  expectOptionalFunctions,
  readSource,
  refuseUnknownOptions,
  type SourceConfig,
  type SourceItem,
} from '../source/source.ts'

export interface UseSubmitOptions extends ClientOption {
  /**
   * Reads one message for each field from an `http` failure. If it returns nothing, the default
   * formats are tried.
   * @default the bodies of Django REST Framework, Laravel, FastAPI and ASP.NET
   * @example fieldErrors: ({ data }) => (data as { problems?: Record<string, string> })?.problems
   */
  fieldErrors?: (failure: ApiFailure) => FieldErrors | null | undefined
}

export interface UseSubmit<T, ErrorBody = unknown> {
  /** Sends the current source. While a submit is running, another one to the same URL joins it. */
  submit(): Promise<ResponseWith<T, ErrorBody>>
  /** Whether a submit is waiting or in flight. */
  submitting: Readonly<Ref<boolean>>
  /** The server's message for each field that it has refused, as in `fieldErrors['address.city']`. */
  fieldErrors: Readonly<Ref<FieldErrors>>
  /** The error of the last submit, whether or not it has field errors, or null. */
  error: Readonly<Ref<ErrorWith<ErrorBody> | null>>
  /** Clears the errors. A submit that is running finishes, but shows no errors. */
  reset(): void
}

const NO_ERRORS: FieldErrors = {}

/** Whether an error is about a field of this body, or about one that is nested in such a field. */
function isAboutField(body: unknown, path: string): boolean {
  if (/(^|\.)(non_field_errors|__all__)$/.test(path)) return false
  const [name] = path.split('.')
  const isForm = body instanceof FormData || body instanceof URLSearchParams
  const keys = isForm ? [...body.keys()] : Object.keys(Object(body))
  return keys.some((key) => key.split(/[.[]/)[0] === name)
}

/** The parts of a source that say what it does to which record. Reading them tracks nothing of the body. */
function addressOf(source: MaybeRefOrGetter<SourceItem>): CallConfig | undefined {
  const item = readSource(source)
  if (!isRecord(item)) return item ? readItem(item) : undefined
  const { method, baseURL, url, pathParams, params } = item as SourceConfig
  return readItem({ method, baseURL, url, pathParams, params })
}

/**
 * Sends a form when `submit()` is called, by POST unless the source names a method.
 * @example const { submit, fieldErrors } = useSubmit({ url: '/users/', data: form })
 */
export function useSubmit<T = unknown, ErrorBody = unknown, Path extends string = string>(
  source: MaybeRefOrGetter<SourceItem<T, Path>>,
  options?: UseSubmitOptions,
): UseSubmit<T, ErrorBody>
export function useSubmit(
  source: MaybeRefOrGetter<SourceItem>,
  { client = useApi(), fieldErrors: readOwn, ...others }: UseSubmitOptions = {},
): UseSubmit<unknown> {
  refuseUnknownOptions('useSubmit', others)
  expectOptionalFunctions({ fieldErrors: readOwn })
  const state = new RequestState()
  /** The submit whose outcome is on show, or will be. */
  let current: { address: CallConfig | undefined; running?: Promise<ApiResponse> } | undefined

  function fieldErrorsIn(response: ApiResponse | undefined): FieldErrors {
    if (!response || response.success || response.error.kind !== 'http') return NO_ERRORS
    try {
      return readOwn?.(response) ?? fieldErrorsOf(response)
    } catch (error) {
      // A body of an unforeseen shape must not hide the failure itself.
      console.error(error)
      return NO_ERRORS
    }
  }

  function reset(): void {
    current = undefined
    state.clear(false)
  }

  function resetIfMoved(): void {
    if (current && !isDeepEqual(current.address, addressOf(source))) reset()
  }

  function submit(): Promise<ApiResponse> {
    resetIfMoved()
    if (current?.running) return current.running
    const own: typeof current = { address: addressOf(source) }

    // An error about a field that was not sent has no input to show it, and so keeps its toast.
    const markIfShown: Middleware = async (request, next) => {
      const response = await next(request)
      const fields = Object.entries(fieldErrorsIn(response)).filter(([, message]) => message)
      const isShown =
        fields.length > 0 && fields.every(([path]) => isAboutField(request.data, path))
      if (isShown && current === own) response.handled = true
      return response
    }

    // The client reports a source that is empty or malformed.
    const conf = readItem(readSource(source) as SourceItem)
    const call = isRecord(conf)
      ? {
          ...conf,
          method: conf.method ?? 'post',
          middleware: [markIfShown].concat(conf.middleware ?? []),
        }
      : conf
    current = own
    own.running = state.send(client, call, {}).finally(() => (own.running = undefined))
    return own.running
  }

  watch(() => addressOf(source), resetIfMoved)
  // A guest's submit may be the sign-in itself.
  whenUserChanges(client, (hadUser) => hadUser && reset())
  whenDisposed(() => {
    current = undefined
    state.dispose()
  })

  const response = computed(() => state.outcome.value?.response)
  return {
    submit,
    submitting: computed(() => !!state.loading.value),
    fieldErrors: computed(() => fieldErrorsIn(response.value)),
    error: computed(() => response.value?.error ?? null),
    reset,
  }
}
