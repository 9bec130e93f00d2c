// A loopback node for the client benchmark, in a process of its own so that its work is not timed.
// Its argument is a file of packed rows, whose keys are their positions. It prints its port.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'

/** @type {string[]} */
const rows = JSON.parse(readFileSync(process.argv[2] ?? '', 'utf8'))

/** @type {Map<string, Buffer>} Each reply is made only once, so that a timed round does not wait for this server's work. */
const pages = new Map()

const server = createServer(async (request, response) => {
  const {
    json,
    lower_bound: lower,
    limit = 10,
  } = JSON.parse(Buffer.concat(await request.toArray()).toString())
  const start = Number(lower || 0)
  const end = Math.min(start + Math.min(limit, 1000), rows.length)
  const more = end < rows.length
  response.statusCode = json ? 500 : 200
  const range = `${start} ${end}`
  if (!pages.has(range))
    pages.set(
      range,
      Buffer.from(JSON.stringify({ rows: rows.slice(start, end), more, next_key: more ? `${end}` : '' })),
    )
  response.end(pages.get(range))
})
server.listen(0, '127.0.0.1', () => console.log(Object(server.address()).port))
