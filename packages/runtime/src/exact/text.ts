// Patterns and tests for literal text, which the compiler runs. Each `Is…` and `Has…` type gives `true` or `false`.

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'

/** In a template, a hole that another follows matches exactly one character. */
// biome-ignore lint/suspicious/noExplicitAny: the compiler merges holes of `string` into one
type Hole = `${any}`

type Twice<Pattern extends string> = `${Pattern}${Pattern}`

interface HolesByDigit {
  0: ''
  1: Hole
  2: Twice<Hole>
  3: `${Twice<Hole>}${Hole}`
  4: Twice<Twice<Hole>>
  5: `${HolesByDigit[4]}${Hole}`
  6: Twice<HolesByDigit[3]>
  7: `${HolesByDigit[6]}${Hole}`
  8: Twice<HolesByDigit[4]>
  9: `${HolesByDigit[8]}${Hole}`
}

/** A pattern of `N` holes. It is built from the digits of `N`, because counting with a tuple takes quadratic time. */
type Holes<
  N,
  Pattern extends string = '',
> = `${N & (string | number)}` extends `${infer First extends keyof HolesByDigit}${infer Rest}`
  ? Holes<Rest, `${Twice<Twice<Twice<Pattern>>>}${Twice<Pattern>}${HolesByDigit[First]}`>
  : Pattern

/** Text of `N` characters or more. */
export type AtLeast<N> = `${Holes<N>}${Hole}`

/** Text of more than `N` characters. */
export type LongerThan<N> = `${Holes<N>}${Hole}${Hole}`

/** The text after its first `N` characters. */
export type After<Text, N> = Text extends `${Holes<N>}${infer Rest}` ? Rest : ''

export type HasLength<Text, N> = Text extends LongerThan<N> ? false : Text extends AtLeast<N> ? true : false

/** Whether the text is one or more digits. The `1` in front keeps a sign or `0x` from passing as part of a bigint. */
export type IsDigits<Text extends string> = Text extends ''
  ? false
  : `1${Text}` extends `${bigint}`
    ? true
    : false

export type HasEvenLength<Text> = Text extends `${Holes<16>}${infer Rest}`
  ? HasEvenLength<Rest>
  : Text extends `${Holes<2>}${infer Rest}`
    ? HasEvenLength<Rest>
    : Text extends ''
      ? true
      : false

export type CharactersOf<
  Text,
  Found = never,
> = Text extends `${infer A}${infer B}${infer C}${infer D}${infer Rest}`
  ? CharactersOf<Rest, Found | A | B | C | D>
  : Text extends `${infer A}${infer Rest}`
    ? CharactersOf<Rest, Found | A>
    : Found

export type IsMadeOf<Text, Allowed> = [CharactersOf<Text>] extends [Allowed] ? true : false

/** Whether the text has from one to `Most` characters, all of them allowed. */
export type IsRunOf<Text, Allowed, Most> = Text extends '' | LongerThan<Most>
  ? false
  : IsMadeOf<Text, Allowed>

export type WithoutLeadingZeros<Digits> = Digits extends `0${infer Rest}` ? WithoutLeadingZeros<Rest> : Digits

/** Compares digits that have no leading zeros. `SoFar` is the answer if both are equally long. */
export type IsAtMost<Digits, Limit, SoFar = 'equal'> = Digits extends `${infer A}${infer Rest}`
  ? Limit extends `${infer B}${infer RestOfLimit}`
    ? IsAtMost<Rest, RestOfLimit, SoFar extends 'equal' ? Compare<A, B> : SoFar>
    : false
  : [Limit, SoFar] extends ['', 'more']
    ? false
    : true

type Compare<A extends string, B extends string> = A extends B
  ? 'equal'
  : '0123456789' extends `${string}${A}${string}${B}${string}`
    ? 'less'
    : 'more'
