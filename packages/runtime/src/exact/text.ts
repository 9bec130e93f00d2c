// Tests on literal text, for the compiler. Each is `true` or `false`.

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'

/** In a template, a hole that another follows matches exactly one character. */
// biome-ignore lint/suspicious/noExplicitAny: the compiler merges holes of `string` into one
type Hole = `${any}`

type Holes<N, Pattern extends string = '', Count extends 0[] = []> = Count['length'] extends N
  ? Pattern
  : Holes<N, `${Pattern}${Hole}`, [...Count, 0]>

type Times4<Pattern extends string> = `${Pattern}${Pattern}${Pattern}${Pattern}`

/** Longer text would take the tests below near the compiler's limit on recursion. */
export type TooLong = `${Times4<Times4<Times4<Holes<16>>>>}${Hole}${Hole}`

/** Text of more than `N` characters. */
export type LongerThan<N> = `${Holes<N>}${Hole}${Hole}`

/** The text after its first `N` characters. */
export type After<Text, N> = Text extends `${Holes<N>}${infer Rest}` ? Rest : ''

export type HasLength<Text, N> =
  Text extends LongerThan<N> ? false : Text extends `${Holes<N>}${Hole}` ? true : false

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

/** From one to `Most` of the allowed characters. */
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
