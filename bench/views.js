import { launchChromium } from '../scripts/chromium.js'
import { measureViews } from './runtime/measure-views.js'
import { VIEWS } from './runtime/views.js'

/** The drop-in comparison alone. `npm run bench:runtime` has the optimiser and templates too. */
export async function unoptimisedViews() {
  const browser = await launchChromium()
  try {
    const rounds = Number(process.env.ROUNDS ?? 21)
    // The incumbent runs twice, to show the noise.
    const contenders = ['incumbent', 'ours', 'incumbent']
    await measureViews(browser, Object.keys(VIEWS), rounds, { contenders, starts: 7 })
  } finally {
    await browser.close()
  }
}
