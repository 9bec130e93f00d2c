const said = /* @__PURE__ */ new Set<string>()

/**
 * Only generated code calls this. A module that was generated for another network than the default one calls it before
 * it connects. It warns once if `options` leave the client on the default network. A `fetch` option does not silence
 * it, because that function would still be given the default network's URLs.
 */
export function noteNetwork(
  moduleName: string,
  network: string,
  options: { network?: unknown; url?: unknown; rpc?: unknown } = {},
): void {
  if (options.network !== undefined || options.url !== undefined || options.rpc !== undefined) return
  const message = `abi2ts: ${moduleName} was generated for the network "${network}", but is reading "xpr", the default. Give ${moduleName}_client and ${moduleName}_verify the option { network: "${network}" }, or "xpr" if you mean it.`
  if (said.has(message)) return
  said.add(message)
  console.warn(message)
}
