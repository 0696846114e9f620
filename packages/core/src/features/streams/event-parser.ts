import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { LineSplitter, tooLarge } from './line-splitter.ts'

/** One server-sent event. */
export interface ServerEvent {
  /** Its type: `'message'`, unless the server named another. */
  event: string
  /** Its text. Parse it yourself if it is JSON. */
  data: string
  /**
   * The last id that the server sent, with this event or an earlier one. It is `''` if there was
   * none.
   */
  id: string
}

/** What a stream of events keeps from one connection to the next. */
export interface Progress {
  lastEventId: string
  /** The server's latest `retry:`, in milliseconds. */
  retry?: number
}

const COLON = 58
const BYTE_ORDER_MARK = /^\ufeff/

/**
 * Turns one connection's bytes into events. eventsource-parser gets whole lines, since by itself it
 * holds back an event that ends in CR, and measures only what is left over of a chunk.
 */
export class EventParser {
  readonly #progress: Progress
  readonly #maxSize: number
  readonly #lines: LineSplitter
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  readonly #parser = createParser({
    onEvent: (block) => (this.#block = block),
    onRetry: (ms) => (this.#progress.retry = ms),
  })
  #block: EventSourceMessage | undefined
  /** The bytes of the event that is under way. */
  #size = 0

  constructor(progress: Progress, maxSize: number) {
    this.#progress = progress
    this.#maxSize = maxSize
    this.#lines = new LineSplitter(maxSize, { endsAtCr: true })
  }

  /** Yields the events that `chunk` completes. */
  *feed(chunk: Uint8Array): Generator<ServerEvent, void> {
    for (const line of this.#lines.feed(chunk)) {
      if (line.length === 0) {
        const event = this.#endBlock()
        if (event) yield event
      } else if (line[0] !== COLON) {
        this.#addField(line)
      }
    }
  }

  #addField(line: Uint8Array): void {
    this.#size += line.length
    if (this.#size > this.#maxSize) throw tooLarge('an event', this.#maxSize)
    let text = this.#decoder.decode(line)
    if (this.#lines.count === 1) text = text.replace(BYTE_ORDER_MARK, '')
    this.#parser.feed(`${text}\n`)
  }

  /**
   * A block with no data is no event, but its id counts. The parser tells only of blocks with data,
   * so each gets one more line of it, an empty one.
   */
  #endBlock(): ServerEvent | undefined {
    this.#size = 0
    this.#parser.feed('data:\n\n')
    const { event = 'message', data, id = this.#progress.lastEventId } = this.#block!
    this.#progress.lastEventId = id
    return data ? { event, data: data.slice(0, -1), id } : undefined
  }
}
