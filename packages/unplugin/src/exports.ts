/** The named exports of a generated module. Each starts a line, and no text from the ABI does. */
export function exportsOf(js: string): string[] {
  return [...js.matchAll(/^export (?:const|function|\{ [\w$]+ as) ([\w$]+)/gm)].map(([, name]) => name!)
}
