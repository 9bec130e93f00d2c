const said = /* @__PURE__ */ new Set<string>()

/**
 * Called by a module that was generated for a network other than the default one, before it connects.
 * Warns once if `options` do not say where to. A `fetch` alone does not, since it is handed the default's URLs.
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
