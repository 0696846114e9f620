import { patienceOf, waitFor } from '../../feature-kit/wait-for.ts'
import { isCanceled } from '../../message/channel.ts'
import type { ApiRequest } from '../../message/shapes.ts'
import { nextNumber } from '../../platform/sequence.ts'
import { History, type OpenCall } from './history.ts'
import { Refresh, type RefreshOptions } from './refresh.ts'
import type { Session } from './session.ts'
import { lockNameFor } from './tab-lock.ts'

/**
 * A call that begins during a refresh may be one that the refresh awaits, and nothing tells which.
 * So if it is refused, it waits for that refresh no longer than this many milliseconds.
 */
const MAX_WAIT_IF_BEGUN_DURING = 3000

/** How many refreshes a call waits for, if each is cancelled and the call is not. */
const MAX_CANCELED = 2

type Token = string | undefined

/** A call that the server has refused. */
export interface Refusal {
  call: OpenCall
  request: ApiRequest
  session: Session
  /** The token that it left with. */
  sent: Token
}

/** How a token came in place of another. */
interface Renewal {
  previous: Token
  /** Whether it is from a refresh, and the server has yet to accept it. */
  untried: boolean
}

/**
 * Decides whether a refused call starts a refresh, shares one, or gives up. It goes by the token
 * that was refused, since one `auth` may serve many users.
 */
export class Refresher {
  /** Set while the synchronous part of the app's `refresh` runs, so that its calls can be told apart. */
  calling: Refresh | undefined
  readonly #options: RefreshOptions | undefined
  /** Oldest first. */
  readonly #calls = new Set<OpenCall>()
  readonly #running = new Set<Refresh>()
  /** By the token that was refused. */
  readonly #ended = new History<Token, Refresh>()
  /** By the new token. */
  readonly #renewals = new History<Token, Renewal>()

  constructor(options: RefreshOptions | undefined) {
    this.#options = options
  }

  open(): OpenCall {
    const call = { openedAt: nextNumber() }
    this.#calls.add(call)
    return call
  }

  close(call: OpenCall): void {
    this.#calls.delete(call)
    this.#prune()
  }

  #prune(): void {
    if (this.#ended.empty && this.#renewals.empty) return
    const [oldest] = this.#calls
    this.#ended.prune(oldest)
    this.#renewals.prune(oldest)
  }

  /** Notes that the server has accepted a token. */
  accepted(token: string): void {
    const renewal = this.#renewals.get(token)
    if (renewal) renewal.untried = false
  }

  /** Notes that a reply gave a token in place of another. */
  renewed(previous: string, token: string): void {
    this.#renewals.add(token, { previous, untried: false })
  }

  /** Whether `token` is `sent`, or came from it by renewals that this `auth` saw. */
  descendsFrom(sent: string, token: Token): boolean {
    const seen = new Set<Token>()
    while (token && token !== sent && !seen.has(token)) {
      seen.add(token)
      token = this.#renewals.get(token)?.previous
    }
    return token === sent
  }

  /** Gives the refresh that has mended the call or has failed to, or true if a token has come in another way. */
  async recover(refusal: Refusal): Promise<Refresh | boolean> {
    const { call, request, session, sent } = refusal
    /** Refreshes that are known to be of no use to this call. */
    const passed = new Set<Refresh>()
    let canceled = 0
    let mayShareBlindly = true

    while (canceled < MAX_CANCELED) {
      const now = await waitFor(session.read(), patienceOf(request), request)
      if (!now || now.ended || isCanceled(request)) return false

      // Calls with no token may be of different visitors, whose cookies only `refresh` sees.
      const isOwn = (refresh: Refresh): boolean | undefined =>
        refresh.staleToken ? true : session.isSameUserAs(refresh.session)
      const suits = (refresh: Refresh | undefined): refresh is Refresh =>
        !!refresh && !passed.has(refresh) && (isOwn(refresh) ?? mayShareBlindly)

      let refresh = [...this.#running].find(
        (each) => (each.staleToken === sent || each.staleToken === now.token) && suits(each),
      )
      if (!refresh && now.token !== sent) return !!now.token
      refresh ??= [this.#ended.get(sent, call)].find(suits)
      if (!refresh) {
        // A server that refuses the new token too would otherwise get a refresh for each slot's turn.
        if (this.#renewals.get(sent, call)?.untried || !this.#options) return false
        const suspects = [...this.#running].filter(
          (each) => each.startedAt < call.openedAt && !passed.has(each),
        )
        if (suspects.length > 0) {
          for (const each of suspects) passed.add(each)
          if (await this.#mayBeAwaitedBy(suspects, refusal)) return false
          continue
        }
        refresh = this.#start(refusal, this.#options)
      }

      if (!(await this.#waitForEnd(refresh, refusal))) return false
      passed.add(refresh)
      if (refresh.state === 'canceled') canceled++
      else if (isOwn(refresh)) return refresh
      // It renewed a cookie. A token would show in this call's own store, if it were the same user's.
      else if (refresh.state === 'succeeded' && !refresh.newToken) return true
      else mayShareBlindly = false
    }
    return false
  }

  /**
   * A refresh may store its token and then await a call. If that call is refused it must start no
   * refresh, which would do the same without end. So it waits, and gives up if the refresh does too.
   */
  async #mayBeAwaitedBy(suspects: Refresh[], refusal: Refusal): Promise<boolean> {
    const readings = await Promise.all(suspects.map((refresh) => refresh.peek()))
    const same = suspects.find((_, at) => {
      const reading = readings[at]
      return reading && !reading.ended && reading.token === refusal.sent
    })
    return !!same && !(await this.#waitForEnd(same, refusal))
  }

  /** Undefined if the call has stopped waiting. */
  #waitForEnd(refresh: Refresh, { call, request }: Refusal): Promise<true | undefined> {
    const begunDuring = refresh.startedAt < call.openedAt
    return waitFor(refresh.ended, begunDuring ? MAX_WAIT_IF_BEGUN_DURING : undefined, request)
  }

  #start({ request, session, sent }: Refusal, options: RefreshOptions): Refresh {
    const callApp = options.refresh
    const refresh: Refresh = new Refresh(session, sent, {
      ...options,
      refresh: (context) => {
        this.calling = refresh
        try {
          return callApp(context)
        } finally {
          this.calling = undefined
        }
      },
    })
    this.#running.add(refresh)
    void refresh.run(lockNameFor(request), () => {
      this.#running.delete(refresh)
      this.#ended.add(sent, refresh)
      if (refresh.newToken) this.#renewals.add(refresh.newToken, { previous: sent, untried: true })
      this.#prune()
    })
    return refresh
  }
}
