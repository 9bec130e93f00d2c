import { expect, test } from 'vitest'
import { bytesAt, newChain } from '../support/vert/wat.ts'

test('runs', async () => {
  const { deploy, transact } = newChain()
  const { hi } = deploy('c', { hi: '(call $prints (i32.const 8))' }, { fields: bytesAt(8, 'hi') })
  expect((await transact([hi()])).processed.action_traces[0].console).toBe('hi')
})
