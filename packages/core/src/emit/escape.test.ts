import { expect, test } from 'vitest'
import { seeded } from '#support/abi/random.ts'
import { fixture } from '#support/project/paths.ts'
import { generate } from '../generate.ts'
import { commentText, stringLiteral } from './escape.ts'
import { ricardianSummary } from './ricardian.ts'

const PIECES = [...'"\'`\\*/@<#$ a\n\r\0\u001b\u2028\u202e\ud800é', '😀', '${', 'u005c']

test('a literal holds exactly its text, and a comment never ends early', () => {
  const random = seeded(7)
  for (let i = 0; i < 3000; i++) {
    const text = random.text(PIECES, random.int(0, 8))
    expect(new Function(`return /** ${commentText(text)} */ ${stringLiteral(text)}`)()).toBe(text)
  }
})

test('hostile text leaves no directive or control character in a module', () => {
  const { code } = generate(fixture('hostile-text'), { account: 'c' })
  const comments = code.match(/^ *\/\*\*.*$/gm).join('\n')
  expect(comments).toContain('*&#47; throw 1')
  expect(comments).not.toMatch(/@|# sourceMappingURL/)
  expect(code.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}\p{Zl}]|<\/script/u)
})

test.each([
  ["---\ntitle: Pay\nsummary: 'Pay {{nowrap to}} now'\n---\nBody", 'Pay `to` now'],
  ['---\r\ntitle: Pay\r\nsummary: >\r\n  Long\r\n---', 'Pay'],
  ['# Heading\n\nFirst line.\nSecond line.', 'First line.'],
  ["summary: 'Link {{#if type}}{{type}} of {{/if}}{{code}}'", 'Link `type` of `code`'],
  ['', undefined],
])('the summary of %j is %j', (contract, summary) => {
  expect(ricardianSummary(contract)).toBe(summary)
})
