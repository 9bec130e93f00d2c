import { stringLiteral } from './escape.ts'
import type { Module } from './module.ts'
import {
  arrow,
  binary,
  block,
  type Code,
  call,
  constant,
  index,
  returns,
  separated,
  sequence,
  statement,
  throws,
  when,
} from './syntax.ts'

export const DROP_EXTENSIONS = 'dropExtensions'

/** Emits the helper that removes absent extensions from a copy, and refuses gaps that would shift bytes. */
export function emitDropExtensions(module: Module): void {
  const refuse = (...problem: Code[]): Code =>
    block([throws(call('new TypeError', separated(['struct', '"."', 'missing', ...problem], ' + ')))])
  const isAbsent = binary(index('copy', 'key'), '===', 'undefined')
  const laterKeys = call('keys.slice', call('keys.indexOf', 'missing'))
  module.addFunction({
    name: module.local(DROP_EXTENSIONS),
    doc: 'Binary extensions may be left out only at the very end of the data.',
    typeParameters: [{ name: 'T', constraint: 'object' }],
    parameters: [
      { name: 'copy', type: 'T' },
      { name: 'struct', type: 'string' },
      { name: 'keys', type: '(keyof T & string)[]' },
      { name: 'isLast', type: 'boolean' },
    ],
    returnType: 'T',
    body: [
      constant('missing', call('keys.find', arrow(['key'], isAbsent))),
      when(binary('missing', '===', 'undefined'), returns('copy')),
      when('!isLast', refuse(stringLiteral(' is missing, but more data follows it'))),
      sequence(
        'for (const key of ',
        laterKeys,
        ') ',
        block([
          when(
            binary(index('copy', 'key'), '!==', 'undefined'),
            refuse(stringLiteral(' is missing, but a later field is given: '), 'key'),
          ),
          statement(sequence('delete ', index('copy', 'key'))),
        ]),
      ),
      returns('copy'),
    ],
  })
}
