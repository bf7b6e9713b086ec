import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'

const PACKAGES = ['vuetify@4.3.3', 'tdesign-vue-next@1.20.8']
export const CACHE = join(import.meta.dirname, '../.cache/bench')

/** The original TSX of two component libraries, taken from the source maps in their npm packages. */
export function loadCorpus() {
  if (process.env.CORPUS) return readFolder(process.env.CORPUS)
  const stored = join(CACHE, 'corpus.json')
  if (!existsSync(stored)) writeFileSync(stored, JSON.stringify(PACKAGES.flatMap(download)))
  return JSON.parse(readFileSync(stored, 'utf8'))
}

/** `CORPUS=../app/src` measures a project's own TSX instead. */
function readFolder(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.tsx'))
  return paths.sort().map((path, index) => ({
    filename: `${index}-${basename(path)}`,
    source: readFileSync(join(folder, path), 'utf8'),
  }))
}

function download(name) {
  const cwd = join(CACHE, name)
  mkdirSync(cwd, { recursive: true })
  const archive = execFileSync('npm', ['pack', name, '--silent'], { cwd, encoding: 'utf8' }).trim()
  execFileSync('tar', ['-xzf', archive], { cwd })
  const sources = new Map()
  for (const path of readdirSync(cwd, { recursive: true }).sort()) {
    if (!/^package.(lib|es)\b.*js\.map$/.test(path)) continue
    const map = JSON.parse(readFileSync(join(cwd, path), 'utf8'))
    map.sources.forEach((file, index) => {
      const source = map.sourcesContent?.[index]
      if (file.endsWith('.tsx') && source) sources.set(source, basename(file))
    })
  }
  rmSync(cwd, { recursive: true })
  return [...sources].map(([source, file], index) => ({
    filename: `${name.split('@')[0]}-${index}-${file}`,
    source,
  }))
}

/** Saves the corpus as files, for a bundler. */
export function writeProject(corpus) {
  const root = join(CACHE, 'project')
  mkdirSync(root, { recursive: true })
  for (const { filename, source } of corpus) writeFileSync(join(root, filename), source)
  return { root, files: corpus.map(({ filename }) => join(root, filename)) }
}
