import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './runtime.ts'

/** The programs in a folder, with their `// options:` and `// error:` header lines evaluated. */
export function samplesIn(folder: string) {
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.snap)\.[jt]sx$/.test(name))
    .sort()
    .map((name) => {
      const path = join(root, folder, name)
      const source = readFileSync(path, 'utf8')
      const header = (key: string) =>
        new Function(`return ${new RegExp(`^// ${key}: (.*)$`, 'm').exec(source)?.[1]}`)()
      return { name, path, source, options: header('options') ?? {}, error: header('error') }
    })
}
