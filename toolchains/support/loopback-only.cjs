// Every Node.js process of a test loads this first. If a tool connects to a host other than loopback, the connection
// is stopped and the test fails.
const { appendFileSync } = require('node:fs')
const { Socket } = require('node:net')

const { connect } = Socket.prototype

Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat()
  const host = typeof first === 'object' ? first.host : second
  if (typeof host !== 'string' || ['localhost', '127.0.0.1', '::1'].includes(host))
    return connect.apply(this, args)
  appendFileSync(process.env.REFUSED_HOSTS, `${host} from ${process.argv[1]}\n`)
  process.nextTick(() => this.destroy(new Error(`Tests may not connect to ${host}.`)))
  return this
}
