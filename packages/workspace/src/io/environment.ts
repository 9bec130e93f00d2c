// This type is not in host.ts, because the public declarations use it and must not need the types of Node.js.
export type Environment = Readonly<Record<string, string | undefined>>
