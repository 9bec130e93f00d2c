import type { Job, Outcome } from './worker.ts'

/** Returns a function that queues a job. Only the newest job's outcome is reported, however fast the typing. */
export function startGenerator(onOutcome: (outcome: Outcome) => void): (job: Job) => void {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
  let isBusy = false
  let waiting: Job | undefined

  function submit(job: Job): void {
    waiting = isBusy ? job : undefined
    if (!isBusy) worker.postMessage(job)
    isBusy = true
  }

  worker.addEventListener('message', ({ data }: MessageEvent<Outcome>) => {
    isBusy = false
    if (waiting) submit(waiting)
    else onOutcome(data)
  })
  worker.addEventListener('error', () => {
    const message = 'the generator did not start. Reload the page.'
    onOutcome({ diagnostics: [{ severity: 'error', code: 'shape', message }] })
  })
  return submit
}
