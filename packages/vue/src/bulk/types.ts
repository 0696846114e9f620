import type { ByAlias, CallConfig } from '@apiq/core'
import type { Ref } from 'vue'
import type { FailureWith, ResponseWith } from '../calls/error-body.ts'
import type { LiveOptions } from '../live/options.ts'
import type { DebounceOption } from '../source/debounce.ts'
import type { SourceConfig, SourceItem, SourceOptions } from '../source/source.ts'

export type SourceItems = readonly SourceItem[]

/** Items whose `pathParams` have the names in their literal paths. `Paths` is inferred from them. */
export type SourcePathItems<Paths extends readonly unknown[]> = {
  readonly [Index in keyof Paths]: string | URL | SourcePathItem<Paths[Index]>
}

type SourcePathItem<Path> = SourceConfig<unknown, Path extends string ? Path : string> & {
  url?: Path | URL | Readonly<Ref<unknown>> | (() => unknown)
}

/** What `ByAlias` needs of an item, whose other options may be refs and getters. */
type Naming<Item> = Item extends string | URL
  ? Item
  : Extract<Pick<Item, keyof Item & ('alias' | 'schema')>, CallConfig>

export interface UseBulkOptions extends SourceOptions, LiveOptions, DebounceOption {
  /**
   * Runs every item, even if one fails. With `false`, the first failure stops the bulk.
   * @default true
   */
  continueWithFailure?: boolean
}

export interface UseBulk<
  Items extends SourceItems = SourceItems,
  T = unknown,
  ErrorBody = unknown,
> {
  /**
   * The response of each alias, as soon as it arrives. With `live`, it is the alias's last success.
   */
  byAlias: Readonly<Ref<Partial<ByAlias<Naming<Items[number]>[], T>>>>
  /** One place for each item, in order. An item with no alias is filled in when its bulk ends. */
  responses: Readonly<Ref<readonly (ResponseWith<T, ErrorBody> | undefined)[]>>
  /** The newest responses that did not succeed, cancelled and skipped ones included. */
  failed: Readonly<Ref<readonly FailureWith<ErrorBody>[]>>
  /** The fraction of items that have run to their end, from 0 to 1. */
  progress: Readonly<Ref<number>>
  /** Whether any item is waiting or running. A poll does not count. */
  loading: Readonly<Ref<boolean>>
  /** When the newest success arrived, in Unix milliseconds. */
  updatedAt: Readonly<Ref<number | undefined>>
  /**
   * Asks the server for all items of the current source. Without `live`, it first drops every
   * response.
   */
  refresh(): Promise<void>
  /** Sends the items in `failed` again, and keeps the other responses. */
  retryFailed(): Promise<void>
  /** Cancels every item that has not ended, writes too. They join `failed`. */
  cancel(): void
}
