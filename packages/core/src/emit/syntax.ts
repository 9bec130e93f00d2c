import type { CodeBlockWriter, WriterFunction } from 'ts-morph'
import { stringLiteral } from './escape.ts'

// ts-morph has structures for declarations only. Expressions and statements are its writer functions.

/** A writer function, or tokens on one line: keywords, operators, identifiers and escaped literals. */
export type Code = string | WriterFunction

export type Property = readonly [key: string, value: Code]

export function write(writer: CodeBlockWriter, code: Code): void {
  if (typeof code === 'string') writer.write(code)
  else code(writer)
}

export function sequence(...parts: Code[]): Code {
  return separated(parts, '')
}

export function separated(parts: readonly Code[], separator: string): Code {
  // Each call to the writer is slow, so tokens that follow each other are joined into one string.
  if (parts.every((part) => typeof part === 'string')) return parts.join(separator)
  return (writer) => {
    for (let i = 0; i < parts.length; i++) {
      if (i > 0 && separator) writer.write(separator)
      write(writer, parts[i]!)
    }
  }
}

export function parenthesized(code: Code): Code {
  return sequence('(', code, ')')
}

function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name)
}

// Types

export function propertyName(name: string): string {
  return isIdentifier(name) ? name : stringLiteral(name)
}

export function generic(name: Code, ...typeArguments: Code[]): Code {
  return sequence(name, '<', separated(typeArguments, ', '), '>')
}

export function union(members: readonly Code[]): Code {
  return members.length === 0 ? 'never' : separated(members, ' | ')
}

/** A union with one member on each line. */
export function tallUnion(members: readonly Code[]): Code {
  if (members.length < 2) return union(members)
  return (writer) => {
    for (const member of members) write(writer.newLine().write('| '), member)
  }
}

// Expressions

export function list(items: readonly Code[]): Code {
  return sequence('[', separated(items, ', '), ']')
}

/** An array of strings: on one line if they are short, else one on each line. */
export function stringList(texts: readonly string[]): Code {
  const items = texts.map(stringLiteral)
  return items.join(', ').length <= 64 ? list(items) : tallList(items)
}

export function tallList(items: readonly Code[]): Code {
  return tall('[', items, ']')
}

function tall(open: string, items: readonly Code[], close: string): Code {
  return (writer) => {
    writer.write(open).indent(() => write(writer, lines(items.map((item) => sequence(item, ',')))))
    writer.write(close)
  }
}

export function index(object: Code, key: Code): Code {
  return sequence(object, '[', key, ']')
}

export function member(object: Code, name: string): Code {
  // A field may be called `__proto__`. However that is spelled plainly, linters take it for the deprecated accessor.
  if (name === '__proto__') return index(object, '"\\u005f_proto__"')
  return isIdentifier(name) ? sequence(object, '.', name) : index(object, stringLiteral(name))
}

export function call(callee: Code, ...args: Code[]): Code {
  return sequence(callee, '(', separated(args, ', '), ')')
}

/** A call with one argument on each line. */
export function tallCall(callee: Code, ...args: Code[]): Code {
  return sequence(callee, tall('(', args, ')'))
}

/** A call that bundlers may drop when its result is unused. */
export function pureCall(callee: Code, ...args: Code[]): Code {
  return sequence('/* @__PURE__ */ ', call(callee, ...args))
}

export function arrow(parameters: readonly Code[], body: Code): Code {
  return sequence('(', separated(parameters, ', '), ') => ', body)
}

export function binary(left: Code, operator: string, right: Code): Code {
  return separated([left, operator, right], ' ')
}

export function conditional(test: Code, then: Code, otherwise: Code): Code {
  return sequence(test, ' ? ', then, ' : ', otherwise)
}

export function spread(code: Code): Code {
  return sequence('...', code)
}

export function property([key, value]: Property): Code {
  // Only in brackets is `__proto__` an ordinary key.
  if (key === '__proto__') return sequence(list([stringLiteral(key)]), ': ', value)
  const isShorthand = key === value && isIdentifier(key) && !/^(?:true|false|null)$/.test(key)
  return isShorthand ? key : sequence(propertyName(key), ': ', value)
}

export function inlineObject(members: readonly Code[]): Code {
  return sequence('{ ', separated(members, ', '), ' }')
}

/** An object with one member on each line. */
export function object(members: readonly Code[]): Code {
  return members.length === 0 ? '{}' : block(members.map((code) => sequence(code, ',')))
}

// Statements

export function block(statements: readonly Code[]): Code {
  return (writer) => {
    writer.inlineBlock(() => write(writer, lines(statements)))
  }
}

export function lines(statements: readonly Code[]): Code {
  return (writer) => {
    for (const [position, code] of statements.entries()) write(position > 0 ? writer.newLine() : writer, code)
  }
}

export function statement(code: Code): Code {
  return sequence(code, ';')
}

export function constant(name: Code, value: Code): Code {
  return sequence('const ', name, ' = ', value, ';')
}

export function returns(value: Code): Code {
  return sequence('return ', value, ';')
}

export function throws(error: Code): Code {
  return sequence('throw ', error, ';')
}

export interface Case {
  label: Code
  body: Code[]
  /** Puts the body in braces, for one that declares something. */
  isScoped?: boolean
}

export function switchOn(subject: Code, cases: readonly Case[], otherwise: Code): Code {
  const indented =
    (body: readonly Code[]): Code =>
    (writer) => {
      writer.withIndentationLevel(writer.getIndentationLevel() + 1, () =>
        write(writer.newLine(), lines(body)),
      )
    }
  const clauses = cases.map(({ label, body, isScoped }) =>
    sequence('case ', label, ':', isScoped ? sequence(' ', block(body)) : indented(body)),
  )
  return sequence('switch (', subject, ') ', block([...clauses, sequence('default:', indented([otherwise]))]))
}
