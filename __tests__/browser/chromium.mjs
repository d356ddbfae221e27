import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'chrome.exe']

/** Keeps Chromium from calling home, which only slows it down where there is no network. */
const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
]

function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env
  if (CHROMIUM_PATH) return CHROMIUM_PATH
  const found = commands
    .flatMap(command => PATH.split(delimiter).map(dir => join(dir, command)))
    .find(existsSync)
  if (found) return found
  throw new Error('No Chromium is on PATH. Install one, or set CHROMIUM_PATH to its executable.')
}

/** Starts the installed Chromium, headless. Nothing is downloaded. */
export const launchChromium = () => chromium.launch({ args, executablePath: findChromium() })

/** Opens a blank page. `problems` collects its uncaught errors, console errors and warnings. */
export async function openPage(browser, options) {
  const page = await browser.newPage(options)
  const problems = []
  page.setDefaultTimeout(60_000)
  page.on('pageerror', error => problems.push(error.stack ?? error.message))
  page.on('console', message => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text())
  })
  return { page, problems }
}
