import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The programs in a folder, with their `// options:`, `// error:` and `// modes:` header lines evaluated. */
export function samplesIn(folder: string) {
  const base = join(import.meta.dirname, '../..', folder)
  return readdirSync(base, { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.snap)\.[jt]sx$/.test(name))
    .sort()
    .map((name) => {
      const path = join(base, name)
      const source = readFileSync(path, 'utf8')
      const header = (key: string) =>
        new Function(`return ${new RegExp(`^// ${key}: (.*)$`, 'm').exec(source)?.[1]}`)()
      return {
        name,
        path,
        source,
        options: header('options') ?? {},
        error: header('error'),
        modes: header('modes'),
      }
    })
}
