import type { ApiFailure, ApiRequest, ApiResponse } from '../message/types.ts'
import type { WaitReason } from '../queue/gate.ts'

export interface CallEvent {
  /** The same in every event of one call, and unique within a client and its children. */
  id: number
  /** The request as it was made, before middleware. */
  request: ApiRequest
}

/** The events of a client, which hears those of its children too. */
export interface ApiEvents {
  /** The client has accepted a call. A long bulk emits this for each item as its turn nears. */
  queued: CallEvent
  /**
   * An attempt has to wait. `delay` is the shortest possible wait in milliseconds, if that is
   * known.
   */
  wait: CallEvent & { reason: WaitReason; delay?: number }
  /** An attempt was sent. `attempt` counts from 1. */
  start: CallEvent & { attempt: number }
  /**
   * An attempt has ended, and no retry or middleware has seen its response yet. `attemptNumber`
   * matches the `attempt` of its `start` event. It is undefined if the attempt was never sent.
   */
  end: CallEvent & { attemptNumber?: number; response: ApiResponse }
  /** Attempt number `attempt` failed, and another follows in `delay` milliseconds. */
  retry: CallEvent & { attempt: number; delay: number; response: ApiFailure }
  /** A call has its result. Every call has this event once. */
  settled: CallEvent & { response: ApiResponse }
}
