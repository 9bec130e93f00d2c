const hex = (length) => `'${'0123456789abcdefABCDEF'.repeat(1000).slice(0, length)}'`
const texts = (list) => list.split('|').map((text) => JSON.stringify(text))
const numbers = (list) => list.split(' ')

export const TOKENS = { XPR: 4, ONE: 1, WHOLE: 0 }

/** By ABI type: the source of right literals, and of wrong ones by the words that their error must hold. */
export const LITERALS = {
  name: {
    right: texts('alice||a|.a|eosio.token|abcdefghijkl|zzzzzzzzzzzzj|............1|12345'),
    wrong: {
      '"a name: up to 12 of a-z, 1-5 and dots"': texts(
        'ALICE|bob@example.com|a b|a6|a0|é|😀|abcdefghijklk|abcdefghijklaa|toString| ',
      ),
      'not ending in a dot': texts('alice.|.'),
    },
  },
  asset: {
    right: texts(
      '1.0000 XPR|-0.0001 XPR|0 |0.0000 |1 EOS|1.5 ONE|7 WHOLE|007.10 ABCDEFG|4611686018427387903 A|-4.611686018427387903 A|0000000000000000001.000000000000000000 A',
    ),
    wrong: {
      'an asset such as': texts(
        'one dollar||1.0000|1.0000XPR|1.0000 xpr|1.0000  XPR|1. A|.5 A|+1 A|--1 A|1e3 A|1,5 A|1.2.3 A|1 ABCDEFGH|1 |-0 |0.1 |0.0000000000000000001 A|00000000000000000001 A',
      ),
      'below 2^62 units': texts('4611686018427387904 A|-461168601842738790.4 A|100.000000000000000000 A'),
      '"XPR with 4 decimals"': texts('1 XPR|1.000 XPR|1.00000 XPR'),
      '"ONE with 1 decimal"': texts('1 ONE'),
      '"WHOLE with 0 decimals"': texts('1.0 WHOLE'),
    },
  },
  symbol: {
    right: texts('4,XPR|0,|18,A|0,WHOLE'),
    wrong: {
      'a symbol such as': texts('XPR||4,|19,A|04,A|4, XPR|4,xpr|,A'),
      '"XPR with 4 decimals"': texts('6,XPR'),
    },
  },
  symbol_code: { right: texts('XPR||ABCDEFG'), wrong: { 'a symbol code': texts('xpr|ABCDEFGH|4,XPR|A1') } },
  uint8: {
    right: [...numbers('0 -0 255 99 0xff 1.0'), ...texts('0|12|255|007|-0')],
    wrong: {
      'an integer from 0 to 255': [
        ...numbers('256 -1 1.5 1000 1e21 1e-7'),
        ...texts('|256|-1|1.0|1,5|0x10|1e2| 1|+1|-'),
      ],
    },
  },
  int8: { right: numbers("-128 127 '-128'"), wrong: { 'from -128 to 127': numbers("-129 128 '-129'") } },
  uint16: { right: numbers('65535 9999'), wrong: { 'from 0 to 65535': numbers('65536 70_000') } },
  int16: { right: numbers('-32768 32767'), wrong: { 'to 32767': numbers('-32769 32768') } },
  uint32: { right: numbers('4294967295'), wrong: { 'to 4294967295': numbers('4294967296 -1') } },
  int32: { right: numbers('-2147483648 2147483647'), wrong: { 'to 2147483647': numbers('2147483648') } },
  varuint32: { right: numbers('4294967295'), wrong: { 'to 4294967295': numbers('4294967296') } },
  varint32: { right: numbers('-2147483648'), wrong: { 'from -2147483648': numbers('-2147483649') } },
  uint64: {
    right: [
      ...numbers('0 9007199254740991 1e18 1.23456789e18 18446744073709551615n'),
      ...texts('18446744073709551615|-0|000000000000000000000000007'),
    ],
    wrong: {
      'a uint64': [
        ...numbers('-1 -1n 0.5 0.30000000000000004 2e19 1e21 18446744073709551616n'),
        ...texts('|-|-1|1.5|0x10| 1|1e3|seven|18446744073709551616'),
      ],
      'lost digits': numbers('9007199254740992 9123456789012000 1.234567891e18 1234567890123456789'),
    },
  },
  int64: {
    right: numbers("-9223372036854775808n '9223372036854775807' -9007199254740991 -1e18"),
    wrong: { 'an int64': numbers("9223372036854775808n '-9223372036854775809' '--1'") },
  },
  uint128: {
    right: [`${2n ** 128n - 1n}n`, '1e21', '1.5e21'],
    wrong: { 'a uint128': [`${2n ** 128n}n`, '-1e21'] },
  },
  int128: {
    right: [`${-(2n ** 127n)}n`, `${2n ** 127n - 1n}n`, '-1e21'],
    wrong: { 'an int128': [`'${2n ** 127n}'`, `${-(2n ** 127n) - 1n}n`] },
  },
  uint256: { right: [`'${2n ** 256n - 1n}'`], wrong: { 'a uint256': ['-1n', "'1.0'"] } },
  int512: { right: [`${-(2n ** 511n)}n`], wrong: { 'an int512': ["'x'"] } },
  bytes: {
    right: ["''", hex(2), hex(1022), hex(1024), hex(1026), hex(20_000), 'new Uint8Array(2)'],
    wrong: { 'pairs of hex digits': [...texts('0x00|abc|zz|hello!'), hex(1023)] },
  },
  checksum160: { right: [hex(40)], wrong: { '40 hex digits': [hex(38), hex(41), "''"] } },
  checksum256: {
    right: [hex(64)],
    wrong: { '64 hex digits': [hex(63), hex(65), hex(64).replace('f', 'g')] },
  },
  checksum512: { right: [hex(128)], wrong: { '128 hex digits': [hex(64)] } },
  float128: { right: [hex(32), hex(32).replace("'", "'0x")], wrong: { '32 hex digits': ["'1.5'"] } },
  float256: { right: [hex(64)], wrong: { '64 hex digits': [hex(32)] } },
  bitset: { right: texts('|0110'), wrong: { '0s and 1s': texts('012') } },
  time_point: {
    right: texts(
      '2024-01-02T03:04:05|2024-02-29T23:59:59.123456Z|0000-12-31T00:00:00.5|+010000-01-01T00:00:00|-000001-01-01T00:00:00',
    ),
    wrong: {
      'a UTC time such as': texts(
        '|tomorrow|2024-01-02|2024-01-02 03:04:05|2024-01-02T03:04|2024-13-02T03:04:05|2024-04-31T03:04:05|2024-01-02T24:00:00|2024-01-02T03:04:60|2024-01-02T03:04:05+02:00|2024-01-02T03:04:05.|2024-01-02T03:04:05.1234567|24-01-02T03:04:05|+2024-01-02T03:04:05',
      ),
    },
  },
  time_point_sec: {
    right: texts('2024-01-02T03:04:05|2024-01-02T03:04:05.000Z'),
    wrong: { 'whole seconds': texts('2024-01-02T03:04:05.5') },
  },
  block_timestamp_type: {
    right: texts('2024-01-02T03:04:05.500|2024-01-02T03:04:05.0|2024-01-02T03:04:05'),
    wrong: { 'half seconds': texts('2024-01-02T03:04:05.250|2024-01-02T03:04:05.501') },
  },
  public_key: {
    right: texts('EOS6MRyAjQq8ud7hVNYcfnVPJqcVpscN5So8BhtHuGYqET5GDW5CV'),
    wrong: { 'a public key': texts('|alice|PUB_X1_abc') },
  },
  signature: { right: [], wrong: { 'a signature': texts('PUB_K1_abc') } },
  string: { right: [...texts('|ANY text!'), hex(5000)], wrong: {} },
  float64: {
    right: [...numbers('0.5 -1e300'), ...texts('0.050000|12|-0|-1.5|1e-7|1.5E+21|007.0')],
    wrong: {
      'decimal text such as 0.05': texts(
        '|1,5|0x10| 1|1 |+1|-|.5|5.|1.2.3|1e|e3|1e1.5|1e+-1|NaN|Infinity|1_0|1n',
      ),
    },
  },
  float32: { right: texts('0.05'), wrong: { 'decimal text': texts('half') } },
  'uint8[3]': { right: ['[1, 2, 3]'], wrong: { 'an array of 3': ['[]', '[1, 2]', '[1, 2, 3, 4]'] } },
  'name?': { right: ['null', 'undefined', "'a'"], wrong: { 'a name': ["'A'"] } },
  'name[]': {
    right: [1000, 12_000].map((length) =>
      JSON.stringify(Array.from({ length }, (_, i) => i.toString(5).replaceAll('0', 'x'))),
    ),
    wrong: {},
  },
}
