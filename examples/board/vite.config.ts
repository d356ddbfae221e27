import react from '@vitejs/plugin-react'
import { resolve } from 'node:path'
import { defineConfig } from 'vite'
import { boardApi } from './server/plugin.ts'

const dataFile = resolve(import.meta.dirname, process.env.BOARD_DATA || '.data/boards.json')

export default defineConfig({
  plugins: [
    // A component that React Compiler cannot optimise is an error here, not a silent fallback.
    react({ compiler: { panicThreshold: 'all_errors' }, include: /\.tsx$/ }),
    boardApi(dataFile),
  ],
  server: { host: '127.0.0.1', port: 5174 },
  // ionium is linked from this repository, where it would find a second copy of each.
  resolve: { dedupe: ['@tanstack/query-core', 'react', 'react-dom'] },
})
