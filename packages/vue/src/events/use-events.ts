import { isRead, type ApiError } from '@apiq/core'
import type { EventsOptions, ServerEvent } from '@apiq/core/streams'
import { computed, nextTick, shallowRef, watch, type Ref } from 'vue'
import { useApi } from '../app/context.ts'
import { useActive } from '../component/keep-alive.ts'
import { forFirstRender, whenDisposed } from '../component/lifecycle.ts'
import { whenUserChanges } from '../component/user-change.ts'
import { readCall } from '../source/read-item.ts'
import { sendOnChange } from '../source/send-on-change.ts'
import {
  readSource,
  refuseUnknownOptions,
  type Source,
  type SourceConfig,
  type SourceOptions,
} from '../source/source.ts'
import { Feed, type FeedStatus } from './feed.ts'

/** A path, or the options of `events` with a `url`. They can hold refs and getters. */
export type EventsSource<Path extends string = string> =
  | string
  | URL
  | (Omit<SourceConfig<unknown, Path>, 'schema' | 'responseType'> &
      Omit<EventsOptions, keyof SourceConfig>)

export interface UseEventsOptions extends SourceOptions {
  /** Gets every event. A watcher of `latest` may see only the last of several. */
  onEvent?: (event: ServerEvent) => unknown
  /**
   * How many of the newest events `events` holds.
   * @default 100
   */
  keep?: number
}

export interface UseEvents {
  /** The newest events, oldest first. */
  events: Readonly<Ref<readonly ServerEvent[]>>
  latest: Readonly<Ref<ServerEvent | undefined>>
  status: Readonly<Ref<FeedStatus>>
  /** Why it is reconnecting or has closed, or null. */
  error: Readonly<Ref<ApiError | null>>
  /** Drops the events, and opens the source as it is now. Resolves when that stream has ended. */
  open(): Promise<void>
  close(): void
}

/**
 * Reads server-sent events until the component unmounts. It opens a new stream when the source
 * changes.
 * @example const { events, status } = useEvents('/feed')
 */
export function useEvents<Path extends string = string>(
  source: Source<EventsSource<Path>>,
  { client = useApi(), manual = false, keep = 100, onEvent, ...others }: UseEventsOptions = {},
): UseEvents {
  refuseUnknownOptions('useEvents', others)
  if (typeof keep !== 'number' || !(keep >= 1)) throw new TypeError('keep must be 1 or more')
  const read = (): EventsOptions | undefined => readCall(source as Source<SourceConfig>)
  const willOpen = forFirstRender(() => !manual && readSource(source) !== undefined)
  const active = useActive()
  const events = shallowRef<readonly ServerEvent[]>([])
  /** What was opened last, until it is closed on purpose. */
  let current: EventsOptions | undefined
  /** A stream that is to be opened again once its component is shown. */
  let resumable: EventsOptions | undefined
  let disposed = false

  const feed = new Feed(client, (event) => {
    events.value = [...events.value, event].slice(-keep)
    try {
      onEvent?.(event)
    } catch (error) {
      // One event that the app cannot read is no reason to lose the rest.
      console.error(error)
    }
  })

  function close(): void {
    current = undefined
    resumable = undefined
    feed.close()
  }

  async function open(conf: EventsOptions | undefined): Promise<void> {
    events.value = []
    if (conf === undefined || disposed) return close()
    current = conf
    resumable = undefined
    await feed.open(conf)
  }

  /** Another user gets a feed of their own, from its start. A write is not sent again. */
  function startOver(): void {
    events.value = []
    if (current === undefined) return
    if (!isRead(current)) return close()
    feed.close()
    resumable = { ...current, lastEventId: undefined }
    void followActivity()
  }

  /** A browser has few connections for each host, so a hidden component gives its own back. */
  async function followActivity(): Promise<void> {
    // By then a source that has changed too has opened its own stream, or the component has gone.
    await nextTick()
    const isShown = active?.value ?? true
    if (isShown && resumable) {
      const conf = resumable
      // Opening may find that the user has changed, which sets it again.
      resumable = undefined
      void feed.open(conf)
    } else if (!isShown && current && isRead(current) && feed.running) {
      resumable = { ...current, lastEventId: events.value.at(-1)?.id ?? current.lastEventId }
      feed.close()
    }
  }

  whenUserChanges(client, startOver)
  whenDisposed(() => {
    disposed = true
    close()
  })
  const sender = manual ? undefined : sendOnChange(client, read, (conf) => void open(conf))
  if (active) watch(active, followActivity)

  return {
    events,
    latest: computed(() => events.value.at(-1)),
    status: computed(() => feed.status.value ?? (willOpen.value ? 'connecting' : 'closed')),
    error: feed.error,
    open: () => open(sender ? sender.read() : read()),
    close,
  }
}
