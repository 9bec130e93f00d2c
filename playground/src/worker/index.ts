import { compare } from './compare.ts'
import { generateModule } from './module.ts'
import { check, open, unpack } from './trial.ts'

const TASKS = { generateModule, compare, open, check, unpack }

export type Tasks = typeof TASKS

export interface Job {
  task: keyof Tasks
  input: unknown
}

export type Reply = { output: unknown } | { failure: string }

addEventListener('message', ({ data: { task, input } }: MessageEvent<Job>) => {
  try {
    postMessage({ output: TASKS[task](input as never) } satisfies Reply)
  } catch (error) {
    postMessage({ failure: (error as Error).message } satisfies Reply)
  }
})
