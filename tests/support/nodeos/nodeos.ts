// Starts nodeos on loopback. Every setting here exists in both Leap 5.0.3 and Spring 1.2.2.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { PARAMETERS } from '../../../packages/vert/src/node/defaults.ts'
import { writeFiles } from '../project/paths.ts'
import { apiOf, until } from './api.ts'

const KEEPER = fileURLToPath(new URL('keeper.mjs', import.meta.url))

const SETTINGS = [
  'plugin = eosio::chain_api_plugin',
  'plugin = eosio::trace_api_plugin',
  'plugin = eosio::state_history_plugin',
  'trace-no-abis = true',
  'trace-history = true',
  'chain-state-history = true',
  'contracts-console = true',
  'chain-state-db-size-mb = 512',
  'resource-monitor-not-shutdown-on-threshold-exceeded = true',
  // A slow build or a busy machine must not change an answer. With any limit on the response time, a node also
  // keeps its limit of 1,000 rows for a page.
  'abi-serializer-max-time-ms = 60000',
  'http-max-response-time-ms = 60000',
  'max-transaction-time = -1',
  // By default a node ignores an account for the rest of a block once three of its transactions have failed.
  'subjective-account-max-failures = 1000000',
]

export const producerSettings = (key) => [
  'plugin = eosio::producer_api_plugin',
  'producer-name = eosio',
  'enable-stale-production = true',
  `signature-provider = ${key.toPublic()}=KEY:${key}`,
]

/**
 * A producer refuses to start with read-only threads or with `retry_trx` (Leap 5.0.3 and Spring 1.2.2,
 * producer_plugin.cpp and chain_plugin.cpp). So a second node has both, and its only peer is the producer.
 */
export const followerSettings = (producer) => [
  `p2p-peer-address = ${producer.p2p}`,
  'read-only-threads = 1',
  'read-only-read-window-time-us = 400000',
  'transaction-retry-max-storage-size-gb = 1',
  'transaction-retry-max-expiration-sec = 3600',
]

/** The CPU limits are far above the defaults, because a node bills elapsed time, which a busy machine stretches. */
export const genesisOf = (key) => ({
  initial_timestamp: '2024-01-01T00:00:00.000',
  initial_key: String(key.toPublic()),
  initial_configuration: {
    ...PARAMETERS,
    max_block_cpu_usage: 20_000_000,
    max_transaction_cpu_usage: 10_000_000,
  },
})

async function freeAddresses(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'))
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const addresses = servers.map((server) => `127.0.0.1:${server.address().port}`)
  await Promise.all(servers.map((server) => once(server.close(), 'close')))
  return addresses
}

/** Resolves when the node answers. `stop` ends it and removes its folder, and so does the end of this process. */
export async function startNodeos(program, genesis, settings) {
  const [http, history, p2p] = await freeAddresses(3)
  const listeners = [
    `http-server-address = ${http}`,
    `state-history-endpoint = ${history}`,
    `p2p-listen-endpoint = ${p2p}`,
  ]
  const folder = writeFiles(mkdtempSync(join(tmpdir(), 'abi2ts-nodeos-')), {
    'genesis.json': JSON.stringify(genesis),
    'config.ini': `${[...SETTINGS, ...listeners, ...settings].join('\n')}\n`,
  })
  const args = ['--config-dir', folder, '--data-dir', folder, '--genesis-json', join(folder, 'genesis.json')]
  const keeper = spawn(process.execPath, [KEEPER, folder, program, ...args])

  let log = ''
  for (const stream of [keeper.stdout, keeper.stderr])
    stream.on('data', (chunk) => (log = (log + chunk).slice(-4000)))
  let hasEnded = false
  const ended = once(keeper, 'close').then(() => (hasEnded = true))
  const url = `http://${http}`

  async function stop() {
    keeper.stdin.destroy()
    await ended
  }

  try {
    await until('nodeos to answer', () => {
      if (hasEnded) throw new Error('it has ended')
      return apiOf(url)
        .call('get_info')
        .catch(() => undefined)
    })
  } catch (error) {
    await stop()
    throw new Error(`${program} did not start: ${error.message}. Its last output:\n${log}`)
  }
  return { url, historyUrl: `ws://${history}`, p2p, stop, crashLog: () => (hasEnded ? log : undefined) }
}
