import { Abi2tsError } from '../errors/index.ts'
import { describeUrl, type Endpoint, parseEndpoint } from './endpoint.ts'

/** A network whose public endpoints abi2ts knows. `eos` is another name for `vaulta`. */
export type NetworkName =
  'xpr' | 'xpr-testnet' | 'vaulta' | 'eos' | 'jungle4' | 'wax' | 'wax-testnet' | 'telos' | 'telos-testnet'

/**
 * The public endpoints of each network, in the order in which they are tried. Others run these servers. If your program
 * handles money, run your own node and pass its `url`.
 */
export const networks: Readonly<Record<NetworkName, readonly string[]>> = {
  xpr: [
    'https://api.rockerone.io',
    'https://rpc.api.mainnet.metalx.com',
    'https://proton.eosusa.io',
    'https://proton.greymass.com',
  ],
  'xpr-testnet': [
    'https://testnet.rockerone.io',
    'https://rpc.api.testnet.metalx.com',
    'https://test.proton.eosusa.io',
    'https://proton-testnet.greymass.com',
  ],
  vaulta: ['https://eos.greymass.com'],
  eos: ['https://eos.greymass.com'],
  jungle4: ['https://jungle4.greymass.com'],
  wax: ['https://wax.greymass.com'],
  'wax-testnet': ['https://waxtestnet.greymass.com'],
  telos: ['https://telos.greymass.com'],
  'telos-testnet': ['https://telostestnet.greymass.com'],
}

export interface EndpointOptions {
  /**
   * The network whose public endpoints to use.
   * @default 'xpr'
   */
  network?: NetworkName | undefined
  /**
   * One node, or several to try in order. Replaces the network's endpoints.
   * @example 'http://127.0.0.1:8888'
   */
  url?: string | readonly string[] | undefined
}

export function isNetworkName(name: unknown): name is NetworkName {
  return typeof name === 'string' && Object.hasOwn(networks, name)
}

/** The endpoints that the options name. Throws for an unknown network or a malformed URL. */
export function resolveEndpoints({ network = 'xpr', url }: EndpointOptions): Endpoint[] {
  if (!isNetworkName(network)) {
    const known = Object.keys(networks).join(', ')
    throw new Abi2tsError(`unknown network ${describeUrl(network)}. Use one of ${known}, or a URL.`)
  }
  const urls = url === undefined ? networks[network] : [url].flat()
  if (urls.length === 0) throw new Abi2tsError('the list of node URLs is empty')
  return urls.map((candidate) => {
    const endpoint = parseEndpoint(candidate)
    if (endpoint) return endpoint
    throw new Abi2tsError(
      `${describeUrl(candidate)} is not a node URL: it must start with https:// or http://`,
    )
  })
}
