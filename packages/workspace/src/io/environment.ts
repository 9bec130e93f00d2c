// Apart from host.ts, so that the public declarations need no Node.js types.
export type Environment = Readonly<Record<string, string | undefined>>
