import { createHash, randomBytes } from 'node:crypto'

export interface Credentials {
  username: string
  password: string
}

/** Node's names for the algorithms of RFC 7616, strongest first. */
const HASHES = new Map([
  ['sha-512-256', 'sha512-256'],
  ['sha-256', 'sha256'],
  ['md5', 'md5'],
])

type Params = Record<string, string | undefined>

const nameOf = ({ algorithm = 'MD5' }: Params): string =>
  algorithm.toLowerCase().replace(/-sess$/, '')

/** The parameters of each Digest challenge in a header, which may hold other schemes too. */
const digestParams = (header: string): Params[] => {
  const found: Params[] = []
  let current: Params = {}
  const items = /([^\s,="]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g
  for (const [, name, quoted, token] of header.matchAll(items)) {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? token
    if (value !== undefined) current[name!.toLowerCase()] = value
    else if (name!.toLowerCase() === 'digest') found.push((current = {}))
    else current = {}
  }
  return found
}

const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`

/** A server's Digest challenge (RFC 7616), which answers any number of requests. */
export class Challenge {
  readonly #params: Params
  /** One for the challenge's life, since the `-sess` algorithms hash the first one in. */
  readonly #cnonce: string
  #count = 0

  constructor(params: Params, cnonce = randomBytes(16).toString('hex')) {
    this.#params = params
    this.#cnonce = cnonce
  }

  /** The strongest challenge in a `WWW-Authenticate` header that can be answered. */
  static from(header = '', cnonce?: string): Challenge | undefined {
    const usable = digestParams(header).filter(
      ({ nonce, qop }) => nonce && (qop === undefined || /(^|,)\s*auth\s*(,|$)/i.test(qop)),
    )
    for (const name of HASHES.keys()) {
      const params = usable.find((other) => nameOf(other) === name)
      if (params) return new Challenge(params, cnonce)
    }
  }

  get nonce(): string {
    return this.#params.nonce!
  }

  /** Whether the server took the credentials and only wants a newer nonce. */
  get stale(): boolean {
    return this.#params.stale?.toLowerCase() === 'true'
  }

  /** The `Authorization` header of one request. `uri` is its path and query. */
  answer({ username, password }: Credentials, method: string, uri: string): string {
    const { realm = '', nonce, opaque, algorithm, qop, userhash } = this.#params
    const cnonce = this.#cnonce
    // Header text is one character for each byte, so the credentials are brought to that form too.
    const hash = (...parts: (string | undefined)[]): string =>
      createHash(HASHES.get(nameOf(this.#params))!)
        .update(parts.join(':'), 'latin1')
        .digest('hex')
    const [user, secret] = [username, password].map((text) => Buffer.from(text).toString('latin1'))

    const session = /-sess$/i.test(algorithm ?? '')
    const identity = hash(user, realm, secret)
    const key = session ? hash(identity, nonce, cnonce) : identity
    const count = (++this.#count).toString(16).padStart(8, '0')
    const target = hash(method.toUpperCase(), uri)
    const proof = qop ? hash(key, nonce, count, cnonce, 'auth', target) : hash(key, nonce, target)
    const hashed = userhash?.toLowerCase() === 'true'

    const fields = [
      `username=${quote(hashed ? hash(user, realm) : user!)}`,
      `realm=${quote(realm)}`,
      `uri=${quote(uri)}`,
      algorithm && `algorithm=${algorithm}`,
      `nonce=${quote(nonce!)}`,
      qop && `nc=${count}, qop=auth`,
      (qop || session) && `cnonce="${cnonce}"`,
      `response="${proof}"`,
      opaque !== undefined && `opaque=${quote(opaque)}`,
      hashed && 'userhash=true',
    ]
    return `Digest ${fields.filter(Boolean).join(', ')}`
  }
}
