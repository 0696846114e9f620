/** Names each target for the last part of its path, or its host. A repeat gets a number. */
export function withAliases(targets: string[]): { url: string; alias: string }[] {
  const taken = new Set<string>()
  return targets.map((url) => {
    const { pathname, host } = URL.parse(url, 'http://root') ?? { pathname: '', host: 'root' }
    const name = pathname.split('/').findLast(Boolean) ?? host
    let alias = name
    for (let number = 2; taken.has(alias); number++) alias = `${name}-${number}`
    taken.add(alias)
    return { url, alias }
  })
}
