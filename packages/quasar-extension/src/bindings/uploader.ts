import type { ApiClient, ApiResponse, CallConfig } from '@apiq/core'
import { useApi } from '@apiq/vue'
import type { QUploader, QUploaderProps, QUploaderSlots } from 'quasar'
// @ts-expect-error Quasar's types re-export it from a path that `nodenext` cannot resolve.
import { createUploaderComponent } from 'quasar'
import {
  computed,
  getCurrentInstance,
  onMounted,
  onUnmounted,
  shallowReactive,
  shallowRef,
  watch,
  type PublicProps,
  type Ref,
} from 'vue'

type PerFile<Value> = Value | ((file: File) => Value)

export interface UploadResult {
  file: File
  response: ApiResponse
}

/** The props and events of QUploader that belong to its own XHR. */
type XhrProps =
  | 'url'
  | 'method'
  | 'fieldName'
  | 'headers'
  | 'formFields'
  | 'withCredentials'
  | 'sendRaw'
  | 'batch'
  | 'factory'
  | `on${'Uploading' | 'Uploaded' | 'Failed' | 'FactoryFailed'}`

export interface ApiUploaderProps extends Omit<QUploaderProps, XhrProps> {
  /** The path that a file is sent to. */
  url: PerFile<string>
  /**
   * The name of the file's field in the form.
   * @default 'file'
   */
  fieldName?: string
  /** More fields of the form. They go before the file. */
  fields?: PerFile<Record<string, string | Blob>>
  /** Sends the file itself as the body, with no form. */
  sendRaw?: boolean
  /**
   * Any option of a call.
   * @default { method: 'post', idleTimeout: 60000 }
   */
  config?: PerFile<Omit<CallConfig, 'url' | 'data'>>
  /** @default the app's client */
  client?: ApiClient
  onUploaded?: (result: UploadResult) => void
  /** A file failed or was cancelled. It is back in the queue, so `upload()` tries it again. */
  onFailed?: (result: UploadResult) => void
}

/** QUploader keeps a file's state on the file. */
interface ListedFile extends File {
  __uploaded: number
  /** Called when a file is removed while it uploads. */
  __abort?: () => void
}

interface PluginContext {
  props: ApiUploaderProps
  emit(event: 'uploaded' | 'failed', result: UploadResult): void
  helpers: Record<'files' | 'queuedFiles' | 'uploadedFiles', Ref<ListedFile[]>> & {
    uploadedSize: Ref<number>
    updateFileStatus(file: File, status: string, uploadedSize?: number): void
  }
}

const valueFor = <Value>(prop: PerFile<Value>, file: File): Value =>
  typeof prop === 'function' ? (prop as (file: File) => Value)(file) : prop

function bodyOf(file: File, { sendRaw, fields, fieldName = 'file' }: ApiUploaderProps): unknown {
  if (sendRaw) return file
  const form = new FormData()
  for (const field of Object.entries(valueFor(fields, file) ?? {})) form.append(...field)
  form.append(fieldName, file, file.name)
  return form
}

const callFor = (file: File, props: ApiUploaderProps): CallConfig => ({
  method: 'post',
  idleTimeout: 60_000,
  ...valueFor(props.config, file),
  url: valueFor(props.url, file),
  data: bodyOf(file, props),
})

/** One user's files are neither shown to the next nor sent in their name. */
function resetWithUser(api: ApiClient, { props, helpers }: PluginContext, abort: () => void): void {
  const instance = getCurrentInstance()!
  let isResetDue = false

  // A disabled QUploader ignores `reset()`, and only that clears its total.
  function resetIfEnabled(): void {
    if (!isResetDue || props.disable) return
    isResetDue = false
    const uploader = instance.exposed as QUploader
    uploader.reset()
  }

  function forgetFiles(): void {
    isResetDue = true
    resetIfEnabled()
    abort()
    const { files, queuedFiles, uploadedFiles } = helpers
    for (const list of [files, queuedFiles, uploadedFiles]) list.value = []
  }

  watch(() => props.disable, resetIfEnabled)
  onMounted(() => onUnmounted(api.onUserChange(forgetFiles)))
}

function sendThroughClient(context: PluginContext) {
  const { props, emit, helpers } = context
  const { files, queuedFiles, uploadedFiles, uploadedSize, updateFileStatus } = helpers
  const api = props.client ?? useApi()
  const running = shallowReactive(new Set<AbortController>())
  const abort = (): void => running.forEach((controller) => controller.abort())
  resetWithUser(api, context, abort)

  function show(file: ListedFile, status: string, bytes?: number): void {
    updateFileStatus(file, status, bytes)
    // Summed afresh, since a retry starts over and a file may leave the list at any time.
    uploadedSize.value = files.value.reduce((sum, { __uploaded }) => sum + __uploaded, 0)
  }

  function finish(file: ListedFile, response: ApiResponse): void {
    // Only 'idle' takes a file's progress back.
    show(file, response.success ? 'uploaded' : 'idle')
    if (!files.value.includes(file)) return
    if (response.success) {
      uploadedFiles.value.push(file)
      emit('uploaded', { file, response })
    } else {
      show(file, 'failed')
      queuedFiles.value.push(file)
      emit('failed', { file, response })
    }
  }

  async function send(file: ListedFile, conf: CallConfig): Promise<void> {
    const controller = new AbortController()
    running.add(controller)
    file.__abort = () => controller.abort()
    show(file, 'uploading', 0)
    const response = await api.call({
      ...conf,
      signal: conf.signal ? AbortSignal.any([conf.signal, controller.signal]) : controller.signal,
      onUploadProgress(event) {
        if (!running.has(controller)) return
        show(file, 'uploading', Math.round(file.size * (event.progress ?? 0)))
        conf.onUploadProgress?.(event)
      },
    })
    running.delete(controller)
    finish(file, response)
  }

  return {
    isUploading: computed(() => running.size > 0),
    isBusy: shallowRef(false),
    abort,
    upload(): void {
      // First, so that the files stay in the queue if a prop's function throws.
      const calls = queuedFiles.value.map((file) => ({ file, conf: callFor(file, props) }))
      queuedFiles.value = []
      for (const { file, conf } of calls) {
        // One file's call may find that the user has changed, which empties the list.
        if (files.value.includes(file)) void send(file, conf)
      }
    },
  }
}

type UploaderInstance = Omit<QUploader, '$props' | '$slots' | keyof QUploaderProps> & {
  $props: ApiUploaderProps & PublicProps
  $slots: QUploaderSlots
}

/**
 * A QUploader that sends each file as a call of the client, with its token, cap and counters.
 * @example <ApiUploader url="/files" multiple auto-upload />
 */
export const ApiUploader = /* @__PURE__ */ createUploaderComponent({
  name: 'ApiUploader',
  props: {
    url: { type: [String, Function], required: true },
    fieldName: String,
    fields: [Object, Function],
    sendRaw: Boolean,
    config: [Object, Function],
    client: Object,
  },
  emits: ['uploaded', 'failed'],
  injectPlugin: sendThroughClient,
}) as new () => UploaderInstance
