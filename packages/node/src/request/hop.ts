import { unescape } from 'node:querystring'
import axios, { Axios, AxiosError, type InternalAxiosRequestConfig } from 'axios'
import { acceptEncoding } from '../reply/decompress.ts'
import type { Body } from './body.ts'
import { basic, findHeader, sendable, setHeader, type RequestHeaders } from './headers.ts'

/** One HTTP request. A call makes one, and one more for each redirect. */
export interface Hop {
  /** Without its user part. The query that is sent is in `path`. */
  url: URL
  /** Path and query. */
  path: string
  /** In upper case. */
  method: string
  headers: RequestHeaders
  body: Body | undefined
}

export const hrefOf = (hop: Hop): string => hop.url.origin + hop.path

export const isHttp = ({ protocol }: URL): boolean => protocol === 'http:' || protocol === 'https:'

/** Removes a URL's user part, and returns it decoded as `user:password`. */
export const takeUserInfo = (url: URL): string | undefined => {
  const { username, password } = url
  if (!username && !password) return
  url.username = url.password = ''
  return `${unescape(username)}:${unescape(password)}`
}

/** Builds URLs by axios's rules, with no defaults to merge. */
const urls = new Axios({})

/** Where a request goes, before its `params`. Throws on an invalid URL. */
export const targetOf = (config: InternalAxiosRequestConfig): URL => {
  const { baseURL, url, allowAbsoluteUrls, socketPath } = config
  // The two usual forms skip getUri, which merges a whole config.
  const full =
    !baseURL && /^https?:\/\//.test(url!)
      ? url!
      : /^https?:\/\/.*[^/]$/.test(baseURL!) && /^\/[^/]/.test(url!)
        ? baseURL! + url
        : urls.getUri({ baseURL, url: url ?? (socketPath ? '' : url), allowAbsoluteUrls })
  return new URL(full, socketPath ? 'http://localhost' : undefined)
}

const pathOf = (config: InternalAxiosRequestConfig, url: URL): string => {
  const { params, paramsSerializer } = config
  const path = url.pathname + url.search
  try {
    return params ? urls.getUri({ url: path, params, paramsSerializer }) : path
  } catch (error) {
    throw AxiosError.from(error, AxiosError.ERR_BAD_REQUEST, config)
  }
}

const USER_AGENT = `axios/${axios.VERSION}`

/** The request that a config asks for, as yet without its body. */
export const firstHop = (config: InternalAxiosRequestConfig, url: URL): Hop => {
  const given = config.headers
  const headers = sendable(given)
  const unset = (name: string): boolean => given[findHeader(given, name) ?? name] === undefined
  if (unset('user-agent')) headers['User-Agent'] = USER_AGENT
  if (unset('accept-encoding')) headers['Accept-Encoding'] = acceptEncoding(config)

  const { auth } = config
  const inUrl = takeUserInfo(url)
  const credentials = auth ? `${auth.username || ''}:${auth.password || ''}` : inUrl
  if (credentials) setHeader(headers, 'Authorization', basic(credentials))

  const method = (config.method ?? 'get').toUpperCase()
  return { url, path: pathOf(config, url), method, headers, body: undefined }
}
