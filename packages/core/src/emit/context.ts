import type { Contract } from '../resolve/model.ts'
import type { Module } from './module.ts'

/** What every emitter is given. */
export interface Context {
  contract: Contract
  module: Module
  account: string
  compat: boolean
  codecs: boolean
  client: boolean
}
