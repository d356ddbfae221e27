import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { messageOf } from '../shared/ApiError.ts'
import { readBoards } from './dataFile.ts'
import { createHandler } from './handler.ts'

/** Serves the API under `/api`, beside the app, in development and in preview. */
export function boardApi(file: string): Plugin {
  function mount({ config, middlewares }: PreviewServer | ViteDevServer): void {
    try {
      readBoards(file)
    } catch (error) {
      // Thrown, the message would be buried in Vite's stack trace.
      config.logger.error(messageOf(error))
      process.exit(1)
    }
    middlewares.use('/api', createHandler(file))
  }

  return { name: 'board-api', configureServer: mount, configurePreviewServer: mount }
}
