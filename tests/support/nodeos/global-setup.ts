import { mkdirSync, rmSync } from 'node:fs'
import { PrivateKey } from '@wharfkit/antelope'
import { pack } from '../project/installed.ts'
import { scratchRoot } from '../project/paths.ts'
import { apiOf } from './api.ts'
import { activateFeatures, deployToken } from './boot.ts'
import { followerSettings, genesisOf, producerSettings, startNodeos } from './nodeos.ts'
import { realChain } from './real-chain.ts'

const NEEDS = `These tests need a real node. Set NODEOS to the nodeos program of Leap 5 or Spring 1.2:

  NODEOS=/usr/bin/nodeos npm run test:node

They start it as a private chain on 127.0.0.1, in a temporary folder, and stop it afterwards.`

export async function setup(project) {
  const program = process.env.NODEOS
  if (!program) {
    // A thrown error would come after vitest's own "No test files found", and with a stack.
    console.error(NEEDS)
    process.exit(1)
  }

  const nodes = []
  async function teardown() {
    for (const log of nodes.map((node) => node.crashLog()))
      if (log !== undefined) console.error(`A node ended during the run. Its last output:\n${log}`)
    await Promise.all(nodes.map((node) => node.stop()))
    rmSync(scratchRoot, { recursive: true, force: true })
  }

  try {
    mkdirSync(scratchRoot, { recursive: true })
    pack()
    const key = PrivateKey.generate('K1')
    nodes.push(await startNodeos(program, genesisOf(key), producerSettings(key)))
    nodes.push(await startNodeos(program, genesisOf(key), followerSettings(nodes[0])))
    const [producer, follower] = nodes.map(({ url, historyUrl }) => ({ url, historyUrl }))
    const version = (await apiOf(producer.url).call('get_info')).server_version_string
    const running = { producer, follower, privateKey: String(key), version }

    const chain = realChain(running)
    await activateFeatures(chain)
    await deployToken(chain, 'eosio.token', ['alice', 'bob', 'carol'])
    await chain.settle()
    project.provide('chain', running)
    console.log(`nodeos ${version} is producing at ${producer.url}`)
  } catch (error) {
    await teardown()
    throw error
  }
  return teardown
}
