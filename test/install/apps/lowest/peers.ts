// What an app hands to apiq, or gets from it, must fit the types of its own old packages.
import api from '@apiq/core'
import { toAxiosAdapter } from '@apiq/core/bridges'
import { redisLimiter } from '@apiq/redis'
import { toVueQuery } from '@apiq/vue/query'
import { useQuery } from '@tanstack/vue-query'
import axios from 'axios'
import Redis, { Cluster } from 'ioredis'
import { expectTypeOf } from 'vitest'

axios.create({ adapter: toAxiosAdapter(api) })
axios.defaults.adapter = toAxiosAdapter(api)

redisLimiter({ client: new Redis(), name: 'crm', limit: 2 })
redisLimiter({ client: new Cluster([]), name: 'crm', limit: 2 })
// @ts-expect-error If the type of the client had not resolved, anything would pass.
redisLimiter({ client: {}, name: 'crm', limit: 2 })

const { data } = useQuery(toVueQuery<{ name: string }>('/me'))
expectTypeOf(data.value).toEqualTypeOf<{ name: string } | undefined>()
