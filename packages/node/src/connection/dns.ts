import dns, { type LookupAddress, type LookupOptions } from 'node:dns'
import type { LookupFunction } from 'node:net'
import type { DnsOptions } from '../options.ts'

const MAX_HOSTS = 1000

interface Entry {
  hostname: string
  addresses: Promise<LookupAddress[]>
  expires: number
}

/** Keeps each answer for a fixed time, and shares a lookup among those who ask while it runs. */
export class DnsCache {
  readonly #entries = new Map<string, Entry>()
  readonly #ttl: number
  readonly #resolve: LookupFunction | undefined

  constructor({ ttl = 30_000, lookup }: DnsOptions = {}) {
    this.#ttl = ttl
    this.#resolve = lookup
  }

  /** For the `lookup` option of `net.connect`. */
  readonly lookup: LookupFunction = (hostname, options, done) => {
    this.#addresses(hostname, options).then(
      (all) => (options.all ? done(null, all) : done(null, all[0]!.address, all[0]!.family)),
      (error) => done(error, []),
    )
  }

  flush(hostname?: string): void {
    for (const [key, entry] of this.#entries) {
      if (!hostname || entry.hostname === hostname.toLowerCase()) this.#entries.delete(key)
    }
  }

  #addresses(hostname: string, options: LookupOptions): Promise<LookupAddress[]> {
    const entries = this.#entries
    const key = `${hostname} ${options.family ?? 0}`
    const known = entries.get(key)
    if (known && known.expires > performance.now()) return known.addresses

    const addresses = new Promise<LookupAddress[]>((resolve, reject) => {
      const lookup = this.#resolve ?? (dns.lookup as LookupFunction)
      lookup(hostname, { ...options, all: true }, (error, found, family = 4) => {
        if (error) reject(error)
        else if (typeof found === 'string') resolve([{ address: found, family }])
        else if (found.length) resolve(found)
        else reject(Object.assign(new Error(`${hostname} has no address`), { code: 'ENOTFOUND' }))
      })
    })
    const entry = { hostname, addresses, expires: performance.now() + this.#ttl }
    entries.delete(key)
    entries.set(key, entry)
    if (entries.size > MAX_HOSTS) entries.delete(entries.keys().next().value!)
    addresses.catch(() => entries.get(key) === entry && entries.delete(key))
    return addresses
  }
}
