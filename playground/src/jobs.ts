import type { Job, Reply, Tasks } from './worker/index.ts'

interface Request extends Job {
  onOutput(output: never): void
  onFailure(message: string): void
}

const NOT_STARTED = 'the generator did not start. Reload the page.'

const worker = new Worker(new URL('./worker/index.ts', import.meta.url), { type: 'module' })
const waiting = new Map<keyof Tasks, Request>()
let running: Request | undefined
let isBroken = false

/**
 * Asks the worker to do a task. If the same task is asked for again before it is answered, only the newest
 * request gets an answer. So fast typing never builds up a queue.
 */
export function ask<Task extends keyof Tasks>(
  task: Task,
  input: Parameters<Tasks[Task]>[0],
  onOutput: (output: ReturnType<Tasks[Task]>) => void,
  onFailure: (message: string) => void,
): void {
  // Deleting first moves the task to the end, so that requests run in the order they were made.
  waiting.delete(task)
  waiting.set(task, { task, input, onOutput, onFailure })
  startNext()
}

function startNext(): void {
  const [next] = waiting.values()
  if (running || !next) return
  waiting.delete(next.task)
  running = next
  if (isBroken) finish({ failure: NOT_STARTED })
  else worker.postMessage({ task: next.task, input: next.input } satisfies Job)
}

function finish(reply: Reply): void {
  const request = running
  const isWanted = request && !waiting.has(request.task)
  running = undefined
  startNext()
  if (!isWanted) return
  if ('failure' in reply) request.onFailure(reply.failure)
  else request.onOutput(reply.output as never)
}

worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => finish(data))
worker.addEventListener('error', () => {
  isBroken = true
  finish({ failure: NOT_STARTED })
})
