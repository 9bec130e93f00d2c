// Serves the token from the emulator, so that you can try a client without a network.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { TimePoint } from '@greymass/eosio'
import { Blockchain } from '@proton/vert'
import { connect } from 'abi2ts/vert'
import { token } from './contracts/token.js'

const blockchain = new Blockchain()
blockchain.createContract('eosio.token', 'assembly/target/token.contract')
blockchain.createAccounts('alice', 'bob', 'carol')
blockchain.setTime(TimePoint.from('2030-01-01T00:00:00'))

const chain = connect(blockchain)
const by = (actor: string) => [{ actor, permission: 'active' }]

await chain.transact([
  token.create(by('eosio.token'), { issuer: 'alice', maximum_supply: '1000000.0000 XPR' }),
  token.issue(by('alice'), { to: 'alice', quantity: '1000.0000 XPR', memo: '' }),
  token.transfer(by('alice'), { from: 'alice', to: 'bob', quantity: '250.0000 XPR', memo: '' }),
  token.lock(by('alice'), { owner: 'alice', quantity: '10.0000 XPR', until: '2030-06-01T00:00:00' }),
  token.lock(by('bob'), { owner: 'bob', quantity: '5.0000 XPR', until: '2030-03-01T00:00:00' }),
  token.lock(by('alice'), { owner: 'alice', quantity: '20.0000 XPR', until: '2031-01-01T00:00:00' }),
])

// The last two headers let a page in a browser call this server.
const headers = {
  'content-type': 'application/json',
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'content-type',
}

const server = createServer(async (request, response) => {
  try {
    if (request.method === 'OPTIONS') return response.writeHead(204, headers).end()
    const reply = await chain.fetch(`http://127.0.0.1${request.url}`, { body: await text(request) })
    response.writeHead(reply.status, headers).end(await reply.text())
  } catch (error) {
    response.writeHead(500).end(String(error))
  }
})

server.listen(Number(process.env.PORT ?? 8888), '127.0.0.1', () => {
  console.log(`The token is at http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
