import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

/** Starts the browser that CHROMIUM_PATH names, or the first one on PATH. */
export function launchChromium(args = []) {
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  )
  const executablePath = process.env.CHROMIUM_PATH ?? candidates.find((path) => existsSync(path))
  if (!executablePath) throw new Error('No Chromium on PATH. Install it, or set CHROMIUM_PATH.')
  return chromium.launch({ executablePath, args: ['--disable-quic', ...args] })
}
