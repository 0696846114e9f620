// `node bulk.cjs import|require core [entry ...]` loads the entries, runs a bulk, and prints both.
const [how, core, ...entries] = process.argv.slice(2)
const load = async (name) => (how === 'import' ? import(name) : module.require(name))

const server = module.require('node:http').createServer((request, response) => {
  response.setHeader('content-type', 'application/json').end(JSON.stringify({ path: request.url }))
})

server.listen(0, '127.0.0.1', async () => {
  const { default: api } = await load(core)
  api.baseURL = `http://127.0.0.1:${server.address().port}`
  api.use((await load(`${core}/middleware`)).dedupe())

  const loaded = []
  for (const name of entries) if (Object.keys(await load(name)).length) loaded.push(name)
  if (entries.includes('@apiq/node')) {
    api.configure({ adapter: (await load('@apiq/node')).nodeTransport() })
  }

  const { data } = await api.bulkGet(['/a', { url: '/b', alias: 'b' }])
  const oneCopy = module.require(core).default === (await import(core)).default
  const paths = [data[0], data.b].map((response) => response.data?.path ?? response.info)
  console.log(JSON.stringify({ node: parseInt(process.versions.node), paths, oneCopy, loaded }))
  server.close()
  server.closeAllConnections()
})
